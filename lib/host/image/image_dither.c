/*
 * Floyd-Steinberg error diffusion along alternating rows, an ordered dither, or none. Unless asked
 * for light, they work on levels as stored, so that a grey inks as many pixels as vtgx_gray() does.
 */
#include "host/image/image_rgb.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PARTS = 16, /* errors are kept in sixteenths of a level */
    AHEAD = 7,
    BELOW_BEHIND = 3,
    BELOW = 5,
    MIDDLE = 128,
    RANKS = 64 /* of the ordered dither's 8x8 tile */
};

typedef struct levels {
    int of[VTGI_CHANNELS];
} levels;

struct vtgi_ditherer {
    const vtgi_palette *palette;
    vtgx_dither kind;
    int width, y;
    bool grey;          /* the palette has no hue, so only brightness can be matched */
    int bias, spread;   /* without a dither, and of the ordered one */
    int value[256];     /* of each stored level, in PARTS */
    vtgx_rgb seen[256]; /* the palette in whole values */
    uint32_t last_key;
    int last_entry;  /* the entry that equals the last colour looked up, or -1 */
    levels errors[]; /* two rows, each with a spare at both ends */
};

/* The index rides in the low byte, which makes the search a plain minimum. */
static int nearest_entry(const vtgx_rgb *colors, int count, int red, int green, int blue)
{
    unsigned best = UINT_MAX;
    for (int i = 0; i < count; i++) {
        const vtgx_rgb *rgb = &colors[i];
        unsigned score =
            (unsigned)vtgi_color_distance(red - rgb->red, green - rgb->green, blue - rgb->blue);
        score = score << 8 | (unsigned)i;
        best = score < best ? score : best;
    }
    return (int)(best & 0xFF);
}

static int equal_entry(vtgi_ditherer *d, const vtgx_rgb *rgb)
{
    const vtgi_palette *palette = d->palette;
    uint32_t key = vtgi_color_key(rgb);
    if (key != d->last_key) {
        int entry = nearest_entry(palette->colors, palette->count, rgb->red, rgb->green, rgb->blue);
        d->last_key = key;
        d->last_entry = vtgi_color_key(&palette->colors[entry]) == key ? entry : -1;
    }
    return d->last_entry;
}

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

static levels values_of(const vtgi_ditherer *d, const vtgx_rgb *rgb)
{
    return (levels){{d->value[rgb->red], d->value[rgb->green], d->value[rgb->blue]}};
}

static int entry_for(const vtgi_ditherer *d, const levels *wanted, int offset)
{
    return nearest_entry(d->seen, d->palette->count, (wanted->of[0] + offset) / PARTS,
                         (wanted->of[1] + offset) / PARTS, (wanted->of[2] + offset) / PARTS);
}

/* `here` and `below` point at this pixel's error and at the one under it. */
static int diffuse(const vtgi_ditherer *d, levels wanted, levels *here, levels *below,
                   int direction)
{
    /* Error is bounded, or it would pile up wherever the palette cannot reach a colour. */
    for (int c = 0; c < VTGI_CHANNELS; c++)
        wanted.of[c] += clamp(here->of[c], -MIDDLE * PARTS, MIDDLE * PARTS);
    int entry = entry_for(d, &wanted, 0);
    levels given = values_of(d, &d->palette->colors[entry]);
    for (int c = 0; c < VTGI_CHANNELS; c++) {
        int error = wanted.of[c] - given.of[c];
        int ahead = error * AHEAD / PARTS, behind = error * BELOW_BEHIND / PARTS;
        int under = error * BELOW / PARTS;
        here[direction].of[c] += ahead;
        below[-direction].of[c] += behind;
        below[0].of[c] += under;
        below[direction].of[c] += error - ahead - behind - under;
    }
    return entry;
}

/* Bayer's matrix, made by interleaving the bits of the position. */
static int ordered_offset(const vtgi_ditherer *d, int x)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++)
        rank = rank << 2 | ((x ^ d->y) >> bit & 1) << 1 | (d->y >> bit & 1);
    return d->spread * PARTS * (2 * rank + 1 - RANKS) / (2 * RANKS) + PARTS / 2;
}

void vtgi_dither_row(vtgi_ditherer *d, const vtgx_rgb *row, uint8_t *indices)
{
    size_t padded = (size_t)d->width + 2;
    int odd = d->y % 2, direction = odd ? -1 : 1;
    levels *here = d->errors + odd * padded + 1, *below = d->errors + !odd * padded + 1;
    memset(below - 1, 0, padded * sizeof *below);
    for (int x = odd ? d->width - 1 : 0; x >= 0 && x < d->width; x += direction) {
        vtgx_rgb rgb = row[x];
        if (d->grey)
            rgb.red = rgb.green = rgb.blue = vtgi_luma(&row[x]);
        levels wanted = values_of(d, &rgb);
        /* A colour that the device has takes no error, which keeps backgrounds free of specks. */
        int entry = equal_entry(d, &rgb);
        if (entry < 0 && d->kind == VTGX_DITHER_DIFFUSION)
            entry = diffuse(d, wanted, here + x, below + x, direction);
        else if (entry < 0)
            entry = entry_for(d, &wanted,
                              d->kind == VTGX_DITHER_ORDERED ? ordered_offset(d, x) : d->bias);
        indices[x] = (uint8_t)entry;
    }
    d->y++;
}

/* The mean distance from an entry to its nearest neighbour, which an ordered dither must bridge. */
static int mean_gap(const vtgx_rgb *colors, int count)
{
    int sum = 0;
    for (const vtgx_rgb *a = colors; a < colors + count; a++) {
        int least = 255;
        for (const vtgx_rgb *b = colors; b < colors + count; b++) {
            int gap = clamp(abs(a->red - b->red), abs(a->green - b->green), 255);
            gap = clamp(gap, abs(a->blue - b->blue), 255);
            least = gap && gap < least ? gap : least;
        }
        sum += least;
    }
    return sum / count;
}

vtgi_ditherer *vtgi_ditherer_new(const vtgi_palette *palette, int width,
                                 const vtgx_picture_options *options)
{
    vtgi_ditherer *d = calloc(1, sizeof *d + 2 * ((size_t)width + 2) * sizeof(levels));
    if (!d)
        return NULL;
    d->palette = palette;
    d->kind = options->dither;
    d->width = width;
    d->grey = vtgi_palette_is_grey(palette);
    d->last_key = UINT32_MAX;
    d->bias = options->threshold ? (MIDDLE - options->threshold) * PARTS : 0;
    bool linear = options->linear && d->kind != VTGX_DITHER_NONE;
    for (int level = 0; level < 256; level++)
        d->value[level] = linear ? (int)lroundf(vtgi_light_of(level) * PARTS) : level * PARTS;
    for (int i = 0; i < palette->count; i++) {
        levels value = values_of(d, &palette->colors[i]);
        d->seen[i] = (vtgx_rgb){(uint8_t)(value.of[0] / PARTS), (uint8_t)(value.of[1] / PARTS),
                                (uint8_t)(value.of[2] / PARTS)};
    }
    d->spread = mean_gap(d->seen, palette->count);
    return d;
}
