/* Indexed pictures in memory, and PNG files. Host only. */
#ifndef VINTGFX_IMAGE_H
#define VINTGFX_IMAGE_H

#include <vintgfx/types.h>

VTGX_BEGIN_API

/* The limits of every image, whether it is made or read. */
#define VTGX_IMAGE_MAX_SIDE 32767
#define VTGX_IMAGE_MAX_PIXELS (8192L * 8192L)

/* Only the library allocates these, so that later versions can append members. */
typedef struct vtgx_image {
    int width, height;
    int aspect_x, aspect_y; /* a pixel's width to its height */
    int colors;
    uint8_t *pixels; /* width * height colour indices, top row first */
    vtgx_rgb palette[256];
    uint8_t has_transparent, transparent; /* the index that a PNG leaves transparent, if any */
} vtgx_image;

/* Blank, with square pixels and the default palette. NULL if too large or out of memory. */
vtgx_image *vtgx_image_new(int width, int height, int colors);
void vtgx_image_free(vtgx_image *image);

/* A new image with square pixels, at least `factor` times as large each way; or NULL. */
vtgx_image *vtgx_image_scale(const vtgx_image *image, int factor);

/* Writes a PNG to a file, whole or not at all, or to "-". After VTGX_ERROR_IO errno tells why. */
vtgx_status vtgx_image_save(const vtgx_image *image, const char *path);

/* The same PNG in memory. Free `*data` with vtgx_image_free_encoded(); it is NULL on failure. */
vtgx_status vtgx_image_encode(const vtgx_image *image, uint8_t **data, size_t *size);
void vtgx_image_free_encoded(uint8_t *data);

/*
 * Draws a PNG of any colour type, with transparency over black, as large as fits the viewport,
 * centred and in shape. Its colours are dithered to the device's, whose palette is loaded to suit
 * where that is possible. Dark ink on transparency is made light. `g` keeps the cause of an error.
 * <vintgfx/picture.h> has more formats, and options.
 */
vtgx_status vtgx_draw_png(vtgx *g, const void *data, size_t size);

/* The same for square pixels of three bytes (red, green, blue), top row first. */
vtgx_status vtgx_draw_rgb(vtgx *g, int width, int height, const uint8_t *pixels);

VTGX_END_API

#endif
