/* The PNG encoder. */
#ifndef VTGI_PNG_WRITE_H
#define VTGI_PNG_WRITE_H

#include "host/os/output.h"
#include <vintgfx/image.h>

/*
 * Writes an indexed PNG at the smallest bit depth, and leaves `output` open.
 * VTGX_ERROR_UNSUPPORTED means a build without libpng.
 */
vtgx_status vtgi_png_write(const vtgx_image *image, vtgi_output *output);

#endif
