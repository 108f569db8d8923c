/*
 * The stages that bring a full-colour picture to a device, a row at a time: shrink, survey, choose
 * colours, keep thin lines, dither.
 */
#ifndef VTGI_IMAGE_RGB_H
#define VTGI_IMAGE_RGB_H

#include <vintgfx/image.h>

#include "host/image/source.h"

#define VTGI_CHANNELS 3
/* A palette of fewer bits has only a few hues. */
#define VTGI_FULL_PALETTE_BITS 9

typedef struct vtgi_rgb_image {
    int width, height;
    vtgx_rgb *pixels; /* top row first */
} vtgi_rgb_image;

bool vtgi_image_within_limits(int64_t width, int64_t height);

/* The pixel of a row of `from` that lies under the middle of pixel `index` of a row of `to`. */
static inline int vtgi_nearest_pixel(int index, int to, int from)
{
    return (int)((2 * (int64_t)index + 1) * from / (2 * (int64_t)to));
}

/* A squared distance that weighs the channels roughly as the eye does. */
static inline int vtgi_color_distance(int red, int green, int blue)
{
    return 3 * red * red + 6 * green * green + 2 * blue * blue;
}

static inline uint32_t vtgi_color_key(const vtgx_rgb *rgb)
{
    return (uint32_t)rgb->red << 16 | (uint32_t)rgb->green << 8 | rgb->blue;
}

static inline uint8_t vtgi_luma(const vtgx_rgb *rgb)
{
    return (uint8_t)((299 * rgb->red + 587 * rgb->green + 114 * rgb->blue + 500) / 1000);
}

/* How far a colour is from white paper, in its strongest channel. */
static inline int vtgi_ink(const vtgx_rgb *rgb)
{
    int least = rgb->red < rgb->green ? rgb->red : rgb->green;
    return 255 - (least < rgb->blue ? least : rgb->blue);
}

/* Trades dark for light and keeps the hue: black becomes white, and red stays red. */
vtgx_rgb vtgi_flip_lightness(vtgx_rgb rgb);

/* The light that an sRGB level stands for, from 0 to 255. */
float vtgi_light_of(int level);

/* ---- Shrinking by area averages ---- */

typedef struct vtgi_shrinker vtgi_shrinker;

/* Starts the source. `to` is no larger than it either way. NULL with the cause in the context. */
vtgi_shrinker *vtgi_shrinker_new(vtgi_source *source, const vtgx_point *to, bool linear);
void vtgi_shrinker_free(vtgi_shrinker *shrinker);
bool vtgi_shrinker_read(vtgi_shrinker *shrinker, vtgi_rgba *row);

/* ---- What a first reading finds ---- */

typedef struct vtgi_survey {
    int width, height; /* shrunk, and the right way up */
    int step, rows;    /* `pixels` has every step-th row. With a step of 1 that is the picture */
    vtgi_rgba *pixels;
    int color_count; /* above 256 if they are too many to list */
    vtgi_rgba colors[256];
} vtgi_survey;

/* `size` is as stored. The caller frees survey->pixels in any case. */
bool vtgi_survey_source(vtgi_survey *survey, vtgi_source *source, const vtgx_point *size,
                        bool linear);

/* ---- Tones ---- */

typedef struct vtgi_toning {
    vtgx_rgb background;
    bool is_diagram; /* lines and flat areas on white */
    bool negative;
    bool flipped; /* by vtgi_flip_lightness() */
    bool grey;    /* the device has no hue */
} vtgi_toning;

/* `needs_dark` says that the device shows a diagram better as light on dark. */
vtgi_toning vtgi_choose_toning(const vtgi_survey *survey, const vtgx_picture_options *options,
                               bool needs_dark);
void vtgi_put_on_background(const vtgi_toning *toning, vtgx_rgb *to, const vtgi_rgba *from,
                            size_t count);
void vtgi_invert_tones(const vtgi_toning *toning, vtgx_rgb *pixels, size_t count);

/*
 * Makes the lines of a diagram solid, where dithering would dissolve them. `rows` are the row and
 * its two neighbours. `shrunk` is the factor by which shrinking has thinned the lines.
 */
void vtgi_keep_lines(vtgx_rgb *result, const vtgx_rgb *const rows[3], int width, double shrunk,
                     bool grey);

/* ---- Colours ---- */

typedef struct vtgi_palette {
    int count;
    vtgx_rgb colors[256];
    bool fitted; /* the device has, or has taken, the picture's own colours */
} vtgi_palette;

void vtgi_read_palette(vtgx *g, vtgi_palette *palette);
bool vtgi_palette_is_grey(const vtgi_palette *palette);

/* Chooses up to `limit` colours to go with `given`. Returns how many, or -1 if out of memory. */
int vtgi_choose_colors(const vtgi_rgb_image *picture, const vtgx_rgb *given, vtgx_rgb *colors,
                       int limit);

/* Loads the device's palette to suit, and updates `palette`. Returns false if out of memory. */
bool vtgi_fit_palette(vtgx *g, vtgi_palette *palette, const vtgi_survey *survey,
                      const vtgi_toning *toning, bool keep_used, bool fills_screen);

/* ---- Dithering ---- */

typedef struct vtgi_ditherer vtgi_ditherer;

/* NULL if out of memory. Free it with free(). */
vtgi_ditherer *vtgi_ditherer_new(const vtgi_palette *palette, int width,
                                 const vtgx_picture_options *options);
void vtgi_dither_row(vtgi_ditherer *ditherer, const vtgx_rgb *row, uint8_t *indices);

#endif
