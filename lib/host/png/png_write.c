#include "host/png/png_write.h"

#include <errno.h>

vtgx_status vtgi_png_write(const vtgx_image *image, vtgi_output *output)
{
    uint8_t *data;
    size_t size;
    vtgx_status status = vtgx_image_encode(image, &data, &size);
    if (status == VTGX_ERROR_MEMORY)
        errno = ENOMEM;
    if (status != VTGX_OK)
        return status;
    vtgi_output_write(output, data, size);
    vtgx_image_free_encoded(data);
    return vtgi_output_status(output);
}

vtgx_status vtgx_image_save(const vtgx_image *image, const char *path)
{
    if (!path)
        return VTGX_ERROR_ARGUMENT;
    vtgi_output output;
    vtgx_status status = vtgi_output_open(&output, path);
    if (status == VTGX_OK)
        status = vtgi_png_write(image, &output);
    if (status == VTGX_OK)
        status = vtgi_output_commit(&output);
    vtgi_output_release(&output);
    return status;
}
