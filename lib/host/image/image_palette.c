/* Loads a device's palette to suit a picture. */
#include "host/image/image_rgb.h"

#include <stdlib.h>
#include <vintgfx/color.h>

/* How far from the level asked for a palette may land: half a step of three bits. */
#define COARSEST_LEVEL 19

typedef struct entries {
    int count;
    uint8_t index[256];
} entries;

void vtgi_read_palette(vtgx *g, vtgi_palette *palette)
{
    palette->count = vtgx_get_info(g)->colors;
    for (int i = 0; i < palette->count; i++)
        vtgx_get_palette(g, i, &palette->colors[i]);
}

bool vtgi_palette_is_grey(const vtgi_palette *palette)
{
    for (int i = 0; i < palette->count; i++) {
        const vtgx_rgb *rgb = &palette->colors[i];
        if (rgb->red != rgb->green || rgb->green != rgb->blue)
            return false;
    }
    return true;
}

static int find_color(const vtgx_rgb *colors, int count, const vtgx_rgb *wanted)
{
    while (count-- && vtgi_color_key(&colors[count]) != vtgi_color_key(wanted))
        continue;
    return count;
}

/* Returns the number of the picture's colours, or 0 if they are too many to list. */
static int list_colors(const vtgi_survey *survey, const vtgi_toning *toning, vtgx_rgb *colors)
{
    int count = 0;
    for (int i = 0; i < survey->color_count && survey->color_count <= 256; i++) {
        vtgi_put_on_background(toning, &colors[count], &survey->colors[i], 1);
        vtgi_invert_tones(toning, &colors[count], 1);
        count += find_color(colors, count, &colors[count]) < 0;
    }
    return count;
}

static bool has_all(const vtgi_palette *palette, const vtgx_rgb *colors, int count)
{
    for (int i = 0; i < count; i++) {
        if (find_color(palette->colors, palette->count, &colors[i]) < 0)
            return false;
    }
    return count > 0;
}

static bool took_color(vtgx *g, int index, const vtgx_rgb *wanted)
{
    vtgx_rgb got;
    vtgx_palette(g, index, wanted->red, wanted->green, wanted->blue);
    vtgx_get_palette(g, index, &got);
    return abs(got.red - wanted->red) <= COARSEST_LEVEL &&
           abs(got.green - wanted->green) <= COARSEST_LEVEL &&
           abs(got.blue - wanted->blue) <= COARSEST_LEVEL;
}

/* A palette with only a few hues to choose from, as the VIS3's, is best left with all of them. */
static bool load(vtgx *g, const vtgi_palette *before, const uint8_t *index, const vtgx_rgb *colors,
                 int count)
{
    for (int i = 0; i < count; i++) {
        if (took_color(g, index[i], &colors[i]))
            continue;
        for (; i >= 0; i--)
            took_color(g, index[i], &before->colors[index[i]]);
        return false;
    }
    return count > 0;
}

/* Returns how many, or -1 if out of memory. */
static int choose_colors(const vtgi_survey *survey, const vtgi_toning *toning,
                         const vtgx_rgb *given, vtgx_rgb *colors, int limit)
{
    size_t size = (size_t)survey->width * survey->rows;
    vtgi_rgb_image sample = {survey->width, survey->rows, calloc(size, sizeof(vtgx_rgb))};
    if (!sample.pixels)
        return -1;
    vtgi_put_on_background(toning, sample.pixels, survey->pixels, size);
    vtgi_invert_tones(toning, sample.pixels, size);
    int count = vtgi_choose_colors(&sample, given, colors, limit);
    free(sample.pixels);
    return count;
}

/* Entry 0 is also the colour round the picture, so it is not free. */
static int drop_kept_colors(vtgx *g, const vtgi_palette *palette, bool keep_used, entries *spare,
                            vtgx_rgb *colors, int count)
{
    for (int i = 0; i < palette->count; i++) {
        int found = find_color(colors, count, &palette->colors[i]);
        if (i && !(keep_used && vtgx_color_in_use(g, i)))
            spare->index[spare->count++] = (uint8_t)i;
        else if (found >= 0)
            colors[found] = colors[--count];
    }
    return count;
}

bool vtgi_fit_palette(vtgx *g, vtgi_palette *palette, const vtgi_survey *survey,
                      const vtgi_toning *toning, bool keep_used, bool fills_screen)
{
    vtgx_rgb colors[256];
    entries spare = {0};
    int count = list_colors(survey, toning, colors);
    palette->fitted = has_all(palette, colors, count);
    if (palette->fitted || vtgx_support(g, VTGX_FEATURE_PALETTE) == VTGX_ABSENT)
        return true;
    if (count > palette->count)
        count = 0;
    count = drop_kept_colors(g, palette, keep_used, &spare, colors, count);
    if (count == palette->count && fills_screen && !keep_used) {
        for (spare.count = 0; spare.count < count; spare.count++)
            spare.index[spare.count] = (uint8_t)spare.count;
    } else if (!count || count > spare.count) {
        count = spare.count < 2
                    ? 0
                    : choose_colors(survey, toning, &palette->colors[0], colors, spare.count);
    }
    palette->fitted = load(g, palette, spare.index, colors, count);
    /* The device may have fewer levels than were asked for. */
    vtgi_read_palette(g, palette);
    return count >= 0;
}
