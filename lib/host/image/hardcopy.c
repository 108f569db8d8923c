/* Images as ESC/P, for devices that cannot be read back. */
#include "core/pixels/printout.h"
#include "host/os/output.h"

#include <string.h>

static void read_image(void *source, const vtgx_box *piece, uint8_t *pixels)
{
    const vtgx_image *image = source;
    const uint8_t *row = image->pixels + (size_t)(image->height - 1 - piece->y0) * image->width;

    memcpy(pixels, row + piece->x0, (size_t)piece->x1 - piece->x0 + 1);
}

static bool is_printable(const vtgx_image *image)
{
    return image && image->aspect_x > 0 && image->aspect_y > 0;
}

vtgx_status vtgx_image_hardcopy(const vtgx_image *image, vtgx_link *printer, unsigned flags)
{
    if (!is_printable(image) || !printer || !printer->send)
        return VTGX_ERROR_ARGUMENT;
    vtgx_image source = *image;

    vtgi_print(&(vtgi_printout){image->width, image->height, image->aspect_x, image->aspect_y,
                                read_image, &source, printer, flags});
    return (vtgx_status)printer->status;
}

typedef struct file_printer {
    vtgx_link link;
    vtgi_output output;
} file_printer;

static void send_to_file(vtgx_link *link, uint8_t byte)
{
    vtgi_output_write(&((file_printer *)link)->output, &byte, 1);
}

vtgx_status vtgx_image_save_hardcopy(const vtgx_image *image, const char *path, unsigned flags)
{
    file_printer printer = {.link = {.send = send_to_file}};

    if (!is_printable(image) || !path)
        return VTGX_ERROR_ARGUMENT;
    vtgx_status status = vtgi_output_open(&printer.output, path);
    if (status == VTGX_OK) {
        vtgx_image_hardcopy(image, &printer.link, flags);
        status = vtgi_output_commit(&printer.output);
    }
    vtgi_output_release(&printer.output);
    return status;
}
