/* Reads a picture once before anything is drawn: to find damage, and to learn its colours. */
#include "host/image/image_rgb.h"

#include <stdlib.h>
#include <string.h>

/* Enough for the whole screen of any board. Of a larger picture only some rows are kept. */
#define MOST_KEPT_PIXELS (1 << 20)

static bool same_pixel(const vtgi_rgba *a, const vtgi_rgba *b)
{
    return !memcmp(a, b, sizeof *a);
}

static void list_colors(vtgi_survey *survey, const vtgi_rgba *row, int width)
{
    for (int x = 0; x < width && survey->color_count <= 256; x++) {
        vtgi_rgba pixel = row[x].alpha ? row[x] : (vtgi_rgba){0};
        int found = 0;
        if (x && same_pixel(&row[x], &row[x - 1]))
            continue;
        while (found < survey->color_count && !same_pixel(&survey->colors[found], &pixel))
            found++;
        if (found == survey->color_count && survey->color_count++ < 256)
            survey->colors[found] = pixel;
    }
}

static void keep_turned(vtgi_survey *survey, const vtgi_rgba *row, int y, const vtgx_point *size,
                        unsigned orientation)
{
    size_t down = orientation & VTGI_MIRROR_Y ? size->y - 1 - y : y;
    for (int x = 0; x < size->x; x++) {
        size_t across = orientation & VTGI_MIRROR_X ? size->x - 1 - x : x;
        survey->pixels[orientation & VTGI_TRANSPOSE ? across * size->y + down
                                                    : down * size->x + across] = row[x];
    }
}

static bool read_rows(vtgi_survey *survey, vtgi_shrinker *shrinker, vtgi_rgba *row,
                      const vtgx_point *size, unsigned orientation)
{
    for (int y = 0; y < size->y; y++) {
        if (!vtgi_shrinker_read(shrinker, row))
            return false;
        list_colors(survey, row, size->x);
        if (orientation)
            keep_turned(survey, row, y, size, orientation);
        else if (y % survey->step == 0)
            memcpy(survey->pixels + (size_t)(y / survey->step) * size->x, row,
                   size->x * sizeof *row);
    }
    return true;
}

bool vtgi_survey_source(vtgi_survey *survey, vtgi_source *source, const vtgx_point *size,
                        bool linear)
{
    bool transposed = source->orientation & VTGI_TRANSPOSE;
    survey->width = transposed ? size->y : size->x;
    survey->height = transposed ? size->x : size->y;
    /* A picture that is turned cannot be drawn as it is read, so all of it is kept. */
    survey->step = source->orientation ? 1 : 1 + (size->x * size->y - 1) / MOST_KEPT_PIXELS;
    survey->rows = (survey->height + survey->step - 1) / survey->step;
    survey->color_count = 0;
    survey->pixels = calloc((size_t)survey->rows * survey->width + size->x, sizeof(vtgi_rgba));
    if (!survey->pixels)
        return vtgi_picture_out_of_memory(source->g);

    vtgi_rgba *spare_row = survey->pixels + (size_t)survey->rows * survey->width;
    vtgi_shrinker *shrinker = vtgi_shrinker_new(source, size, linear);
    bool whole = shrinker && read_rows(survey, shrinker, spare_row, size, source->orientation);
    vtgi_shrinker_free(shrinker);
    return whole;
}
