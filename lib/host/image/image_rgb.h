/* The stages that bring a full-colour picture to a device: shrink, choose colours, dither. */
#ifndef VTGI_IMAGE_RGB_H
#define VTGI_IMAGE_RGB_H

#include <stdbool.h>
#include <vintgfx/image.h>

#define VTGI_CHANNELS 3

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

/* ---- Shrinking by area averages. Pixels come in any order, so the source is never held. ---- */

typedef struct vtgi_shrinker vtgi_shrinker;

/* `to` is no larger than `from` either way. NULL if out of memory. */
vtgi_shrinker *vtgi_shrinker_new(const vtgx_point *from, const vtgx_point *to);
void vtgi_shrinker_free(vtgi_shrinker *shrinker);

/* Adds the pixels first_x, first_x + step ... of source row `y`, three bytes each. */
void vtgi_shrinker_add(vtgi_shrinker *shrinker, int y, int first_x, int step, const uint8_t *bytes);

/* The caller frees result->pixels. Returns false if out of memory. */
bool vtgi_shrinker_finish(const vtgi_shrinker *shrinker, vtgi_rgb_image *result);

/* ---- Colours ---- */

/* Lists the picture's colours and returns their number, or 0 if there are more than `limit`. */
int vtgi_list_colors(const vtgi_rgb_image *picture, vtgx_rgb *colors, int limit);

/* Chooses up to `limit` colours to go with `given`. Returns how many, or -1 if out of memory. */
int vtgi_choose_colors(const vtgi_rgb_image *picture, const vtgx_rgb *given, vtgx_rgb *colors,
                       int limit);

/* Enlarges `picture` to the size of `result`, in its palette. Returns false if out of memory. */
bool vtgi_dither(const vtgi_rgb_image *picture, vtgx_image *result);

/* ---- The whole way ---- */

typedef struct vtgi_placement {
    vtgx_point corner; /* bottom left, in pixels */
    vtgx_point dots;   /* the size */
    vtgi_shrinker *shrinker;
} vtgi_placement;

/*
 * Fits a picture of `size` pixels, each `aspect` wide to high, and makes the shrinker that takes
 * them. Returns false with the error in `g`.
 */
bool vtgi_place_picture(vtgx *g, vtgi_placement *placement, const vtgx_point *size, double aspect);

/* Draws what the shrinker was given. The caller frees the shrinker. */
void vtgi_draw_picture(vtgx *g, const vtgi_placement *placement);

#endif
