#include <errno.h>
#include <stdlib.h>
#include <vintgfx/file.h>

#include "host/os/output.h"

struct vtgx_file {
    vtgi_output output;
};

vtgx_file *vtgx_file_open(const char *path)
{
    vtgx_file *file = path ? malloc(sizeof *file) : NULL;
    if (!file) {
        errno = path ? ENOMEM : EINVAL;
        return NULL;
    }
    if (vtgi_output_open(&file->output, path) == VTGX_OK)
        return file;
    vtgx_file_discard(file);
    return NULL;
}

vtgx_status vtgx_file_write(vtgx_file *file, const void *data, size_t size)
{
    if (!file || (size && !data))
        return VTGX_ERROR_ARGUMENT;
    vtgi_output_write(&file->output, data, size);
    return vtgi_output_status(&file->output);
}

vtgx_status vtgx_file_flush(vtgx_file *file)
{
    return file ? vtgi_output_flush(&file->output) : VTGX_ERROR_ARGUMENT;
}

vtgx_status vtgx_file_close(vtgx_file *file)
{
    vtgx_status status = file ? vtgi_output_commit(&file->output) : VTGX_OK;
    vtgx_file_discard(file);
    return status;
}

void vtgx_file_discard(vtgx_file *file)
{
    int error = errno;
    if (file)
        vtgi_output_release(&file->output);
    free(file);
    errno = error;
}
