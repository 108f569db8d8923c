/* Indexed pictures in memory, and PNG files. Host only. */
#ifndef VINTGFX_IMAGE_H
#define VINTGFX_IMAGE_H

#include <vintgfx/types.h>

VTGX_BEGIN_API

/* Only the library allocates these, so that later versions can append members. */
typedef struct vtgx_image {
    int width, height;
    int aspect_x, aspect_y; /* a pixel's width to its height */
    int colors;
    uint8_t *pixels; /* width * height colour indices, top row first */
    vtgx_rgb palette[256];
} vtgx_image;

/* Blank, with square pixels and the default palette. NULL if too large or out of memory. */
vtgx_image *vtgx_image_new(int width, int height, int colors);
void vtgx_image_free(vtgx_image *image);

/* A new image with square pixels, at least `factor` times as large each way; or NULL. */
vtgx_image *vtgx_image_scale(const vtgx_image *image, int factor);

/* Writes a PNG to a file, whole or not at all, or to "-". After VTGX_ERROR_IO errno tells why. */
vtgx_status vtgx_image_save(const vtgx_image *image, const char *path);

VTGX_END_API

#endif
