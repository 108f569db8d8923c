/* Draws photographs and other pictures of pixels on any device: PNG, JPEG and PNM. Host only. */
#ifndef VINTGFX_PICTURE_H
#define VINTGFX_PICTURE_H

#include <vintgfx/types.h>

VTGX_BEGIN_API

typedef enum vtgx_picture_format {
    VTGX_PICTURE_NONE,
    VTGX_PICTURE_PNG,
    VTGX_PICTURE_JPEG,
    VTGX_PICTURE_PNM /* PBM, PGM, PPM and PAM */
} vtgx_picture_format;

typedef enum vtgx_inversion {
    VTGX_INVERSION_AUTO, /* a diagram on white becomes light on dark where the device needs it */
    VTGX_INVERSION_OFF,
    VTGX_INVERSION_ON
} vtgx_inversion;

typedef enum vtgx_dither {
    VTGX_DITHER_DIFFUSION,
    VTGX_DITHER_ORDERED,
    VTGX_DITHER_NONE
} vtgx_dither;

/* Zeros are the defaults, and so is a NULL pointer in place of the whole. */
typedef struct vtgx_picture_options {
    vtgx_inversion invert;
    vtgx_dither dither;
    int threshold;    /* for VTGX_DITHER_NONE: the least level that is light, 1 to 255; 0 is 128 */
    int linear;       /* mixes light instead of stored levels, which makes dithered greys darker */
    int fill;         /* covers the viewport, and cuts off what lies beyond it */
    int keep_palette; /* sets only entries that are not in use, so nothing drawn is recoloured */
    /* Without a background, transparency is black, and dark ink on it is made light. */
    int has_background;
    vtgx_rgb background;
    int reserved[8];
} vtgx_picture_options;

/* Tells the format from a file's first bytes. Sixteen are enough. */
vtgx_picture_format vtgx_picture_identify(const void *data, size_t size);

/*
 * Draws a file's picture in the viewport, centred and in shape. Its colours are dithered to the
 * device's, whose palette is loaded to suit where that is possible. A damaged file draws nothing.
 * `g` keeps the cause of an error.
 */
vtgx_status vtgx_draw_picture(vtgx *g, const void *data, size_t size,
                              const vtgx_picture_options *options);

/*
 * The same for square pixels in memory, top row first. Each has 1 to 4 `channels` of one byte:
 * grey; grey and alpha; red, green and blue; or those and alpha.
 */
vtgx_status vtgx_draw_pixels(vtgx *g, int width, int height, int channels, const uint8_t *pixels,
                             const vtgx_picture_options *options);

VTGX_END_API

#endif
