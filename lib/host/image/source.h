/* Where the rows of a picture come from, and the calls that draw them. */
#ifndef VTGI_IMAGE_SOURCE_H
#define VTGI_IMAGE_SOURCE_H

#include <stdbool.h>
#include <vintgfx/picture.h>

typedef struct vtgi_rgba {
    vtgx_rgb rgb;
    uint8_t alpha;
} vtgi_rgba;

/* How stored rows become the picture that is shown: these bits, applied in this order. */
enum {
    VTGI_MIRROR_X = 1,
    VTGI_MIRROR_Y = 2,
    VTGI_TRANSPOSE = 4
};

/*
 * A reader puts this first in its own state. A large picture is read twice, so that it need not be
 * held. A hook that returns false has put the cause in `g`.
 */
typedef struct vtgi_source vtgi_source;
struct vtgi_source {
    vtgx *g;
    vtgx_point size; /* as stored */
    double aspect;   /* a stored pixel's width to its height */
    unsigned orientation;

    /* Goes to the top row. It may lessen `size`, though not below `least`. */
    bool (*start)(vtgi_source *source, const vtgx_point *least);
    bool (*read_row)(vtgi_source *source, vtgi_rgba *row);
    /* Frees the source. */
    void (*close)(vtgi_source *source);
};

/* Each reads the header. NULL with the cause in `g`. `data` must outlast the source. */
vtgi_source *vtgi_open_png(vtgx *g, const uint8_t *data, size_t size);
vtgi_source *vtgi_open_jpeg(vtgx *g, const uint8_t *data, size_t size);
vtgi_source *vtgi_open_pnm(vtgx *g, const uint8_t *data, size_t size);
vtgi_source *vtgi_open_picture(vtgx *g, const uint8_t *data, size_t size);

/* Spreads `count` pixels of 1 to 4 channels to four. */
void vtgi_spread_channels(vtgi_rgba *row, const uint8_t *bytes, int count, int channels);

/* The part of the viewport that the device has; false if there is none. */
bool vtgi_picture_area(const vtgx *g, vtgx_box *area);

/* Where these return false, the error is in `g`. */
bool vtgi_check_picture_options(vtgx *g, const vtgx_picture_options *options);
bool vtgi_check_picture_size(vtgx *g, int64_t width, int64_t height);
bool vtgi_picture_out_of_memory(vtgx *g);

/*
 * Fits the picture to the viewport, draws it and closes `source`, which may be NULL. Without
 * `options` a diagram is drawn like any other picture, as vtgx_draw_png() promises.
 */
vtgx_status vtgi_draw_source(vtgx *g, vtgi_source *source, const vtgx_picture_options *options);

/* Stretches the picture over a box of pixels. What is transparent leaves the screen as it is. */
void vtgi_overlay_source(vtgi_source *source, const vtgx_box *box,
                         const vtgx_picture_options *options);

#endif
