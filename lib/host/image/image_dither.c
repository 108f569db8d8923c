/*
 * Floyd-Steinberg error diffusion along alternating rows. It works on levels as they are stored,
 * not on light, so that a grey inks as many pixels as vtgx_gray() does.
 */
#include "host/image/image_rgb.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    PARTS = 16, /* errors are kept in sixteenths of a level */
    AHEAD = 7,
    BELOW_BEHIND = 3,
    BELOW = 5
};

typedef struct levels {
    int of[VTGI_CHANNELS];
} levels;

typedef struct ditherer {
    const vtgx_image *result;
    bool grey; /* the palette has no hue, so only brightness can be matched */
    uint32_t last_key;
    int last_entry; /* the entry that equals the last colour looked up, or -1 */
} ditherer;

static bool is_grey(const vtgx_image *image)
{
    for (int i = 0; i < image->colors; i++) {
        const vtgx_rgb *rgb = &image->palette[i];
        if (rgb->red != rgb->green || rgb->green != rgb->blue)
            return false;
    }
    return true;
}

static vtgx_rgb brightness(const vtgx_rgb *rgb)
{
    uint8_t luma = (uint8_t)((299 * rgb->red + 587 * rgb->green + 114 * rgb->blue + 500) / 1000);
    return (vtgx_rgb){luma, luma, luma};
}

/* The index rides in the low byte, which makes the search a plain minimum. */
static int nearest_entry(const vtgx_image *image, int red, int green, int blue)
{
    int best = INT_MAX;
    for (int i = 0; i < image->colors; i++) {
        const vtgx_rgb *rgb = &image->palette[i];
        int score = vtgi_color_distance(red - rgb->red, green - rgb->green, blue - rgb->blue) << 8;
        best = (score | i) < best ? score | i : best;
    }
    return best & 0xFF;
}

static int equal_entry(ditherer *d, const vtgx_rgb *rgb)
{
    uint32_t key = vtgi_color_key(rgb);
    if (key != d->last_key) {
        int entry = nearest_entry(d->result, rgb->red, rgb->green, rgb->blue);
        d->last_key = key;
        d->last_entry = vtgi_color_key(&d->result->palette[entry]) == key ? entry : -1;
    }
    return d->last_entry;
}

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* `here` and `below` point at this pixel's error and at the one under it. */
static uint8_t dither_pixel(ditherer *d, const vtgx_rgb *source, levels *here, levels *below,
                            int direction)
{
    vtgx_rgb rgb = d->grey ? brightness(source) : *source;
    /* A colour that the device has takes no error, which keeps backgrounds free of specks. */
    int entry = equal_entry(d, &rgb);
    if (entry >= 0)
        return (uint8_t)entry;

    /* Error is bounded, or it would pile up wherever the palette cannot reach a colour. */
    levels wanted = {{rgb.red, rgb.green, rgb.blue}};
    for (int c = 0; c < VTGI_CHANNELS; c++)
        wanted.of[c] = wanted.of[c] * PARTS + clamp(here->of[c], -128 * PARTS, 128 * PARTS);
    entry =
        nearest_entry(d->result, wanted.of[0] / PARTS, wanted.of[1] / PARTS, wanted.of[2] / PARTS);
    const vtgx_rgb *chosen = &d->result->palette[entry];
    levels given = {{chosen->red, chosen->green, chosen->blue}};
    for (int c = 0; c < VTGI_CHANNELS; c++) {
        int error = wanted.of[c] - given.of[c] * PARTS;
        int ahead = error * AHEAD / PARTS, behind = error * BELOW_BEHIND / PARTS;
        int under = error * BELOW / PARTS;
        here[direction].of[c] += ahead;
        below[-direction].of[c] += behind;
        below[0].of[c] += under;
        below[direction].of[c] += error - ahead - behind - under;
    }
    return (uint8_t)entry;
}

bool vtgi_dither(const vtgi_rgb_image *picture, vtgx_image *result)
{
    int width = result->width;
    size_t padded = (size_t)width + 2;
    levels *errors = calloc(2 * padded, sizeof *errors);
    if (!errors)
        return false;
    ditherer d = {result, is_grey(result), UINT32_MAX, -1};
    for (int y = 0; y < result->height; y++) {
        levels *here = errors + y % 2 * padded + 1, *below = errors + (y + 1) % 2 * padded + 1;
        const vtgx_rgb *source =
            picture->pixels +
            (size_t)vtgi_nearest_pixel(y, result->height, picture->height) * picture->width;
        uint8_t *row = result->pixels + (size_t)y * width;
        int direction = y % 2 ? -1 : 1;
        memset(below - 1, 0, padded * sizeof *errors);
        for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += direction) {
            row[x] = dither_pixel(&d, source + vtgi_nearest_pixel(x, width, picture->width),
                                  here + x, below + x, direction);
        }
    }
    free(errors);
    return true;
}
