/* Each source pixel is shared among the result's pixels that it overlaps: two each way at most. */
#include "host/image/image_rgb.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct share {
    int index;
    float first, second; /* of pixel `index` and the next */
} share;

/* Red, green and blue weighted by alpha, then alpha from 0 to 1. */
typedef struct sum {
    float of[VTGI_CHANNELS + 1];
} sum;

struct vtgi_shrinker {
    vtgi_source *source;
    vtgx_point to;
    bool linear;
    float values[256];
    int rows_read, rows_given;
    float carried; /* the share of `line` that belongs to the next row */
    share *columns;
    vtgi_rgba *pixels;
    sum *line; /* the last source row, with a spare pixel for the last column's second share */
    sum *totals;
};

float vtgi_light_of(int level)
{
    double stored = level / 255.0;
    return (float)(255 * (stored <= 0.04045 ? stored / 12.92 : pow((stored + 0.055) / 1.055, 2.4)));
}

static float stored_level(float light)
{
    return light <= 0.7984F ? light * 12.92F
                            : 255 * (1.055F * powf(light / 255, 1 / 2.4F) - 0.055F);
}

static share share_of(int position, int from, int to)
{
    int64_t start = (int64_t)position * to;
    int room = from - (int)(start % from);
    int first = room < to ? room : to;
    return (share){(int)(start / from), (float)first / from, (float)(to - first) / from};
}

vtgi_shrinker *vtgi_shrinker_new(vtgi_source *source, const vtgx_point *to, bool linear)
{
    if (!source->start(source, to))
        return NULL;
    vtgi_shrinker *shrinker = calloc(1, sizeof *shrinker);
    if (shrinker) {
        *shrinker = (vtgi_shrinker){.source = source, .to = *to, .linear = linear};
        shrinker->columns = calloc(source->size.x, sizeof(share));
        shrinker->pixels = calloc(source->size.x, sizeof(vtgi_rgba));
        shrinker->line = calloc(2 * (size_t)to->x + 1, sizeof(sum));
    }
    if (!shrinker || !shrinker->columns || !shrinker->pixels || !shrinker->line) {
        vtgi_shrinker_free(shrinker);
        vtgi_picture_out_of_memory(source->g);
        return NULL;
    }
    shrinker->totals = shrinker->line + to->x + 1;
    for (int x = 0; x < source->size.x; x++)
        shrinker->columns[x] = share_of(x, source->size.x, to->x);
    for (int level = 0; level < 256; level++)
        shrinker->values[level] = linear ? vtgi_light_of(level) : (float)level;
    return shrinker;
}

void vtgi_shrinker_free(vtgi_shrinker *shrinker)
{
    if (!shrinker)
        return;
    free(shrinker->columns);
    free(shrinker->pixels);
    free(shrinker->line);
    free(shrinker);
}

static void shrink_line(vtgi_shrinker *shrinker)
{
    const float *values = shrinker->values;
    memset(shrinker->line, 0, ((size_t)shrinker->to.x + 1) * sizeof(sum));
    for (int x = 0; x < shrinker->source->size.x; x++) {
        const vtgi_rgba *pixel = &shrinker->pixels[x];
        const share column = shrinker->columns[x];
        float alpha = pixel->alpha == 255 ? 1 : pixel->alpha / 255.0F;
        const sum value = {{values[pixel->rgb.red] * alpha, values[pixel->rgb.green] * alpha,
                            values[pixel->rgb.blue] * alpha, alpha}};
        sum *to = shrinker->line + column.index;
        for (int channel = 0; channel <= VTGI_CHANNELS; channel++) {
            to[0].of[channel] += value.of[channel] * column.first;
            to[1].of[channel] += value.of[channel] * column.second;
        }
    }
}

static void add_line(vtgi_shrinker *shrinker, float weight)
{
    for (int x = 0; x < shrinker->to.x; x++)
        for (int channel = 0; channel <= VTGI_CHANNELS; channel++)
            shrinker->totals[x].of[channel] += shrinker->line[x].of[channel] * weight;
}

static uint8_t rounded(float level)
{
    unsigned halves = (unsigned)(2 * level);
    return halves < 2 * 255 ? (uint8_t)((halves + 1) / 2) : 255;
}

static vtgi_rgba pixel_of(const sum *total, bool linear)
{
    uint8_t alpha = rounded(255 * total->of[VTGI_CHANNELS]), levels[VTGI_CHANNELS] = {0};
    for (int channel = 0; alpha && channel < VTGI_CHANNELS; channel++) {
        float value = total->of[channel] / (alpha == 255 ? 1 : total->of[VTGI_CHANNELS]);
        levels[channel] = rounded(linear ? stored_level(value) : value);
    }
    return (vtgi_rgba){{levels[0], levels[1], levels[2]}, alpha};
}

bool vtgi_shrinker_read(vtgi_shrinker *shrinker, vtgi_rgba *row)
{
    vtgi_source *source = shrinker->source;
    if (source->size.x == shrinker->to.x && source->size.y == shrinker->to.y)
        return source->read_row(source, row);
    memset(shrinker->totals, 0, shrinker->to.x * sizeof(sum));
    add_line(shrinker, shrinker->carried);
    for (; shrinker->rows_read < source->size.y; shrinker->rows_read++) {
        share next = share_of(shrinker->rows_read, source->size.y, shrinker->to.y);
        if (next.index != shrinker->rows_given)
            break;
        if (!source->read_row(source, shrinker->pixels))
            return false;
        shrink_line(shrinker);
        add_line(shrinker, next.first);
        shrinker->carried = next.second;
    }
    shrinker->rows_given++;
    for (int x = 0; x < shrinker->to.x; x++)
        row[x] = pixel_of(&shrinker->totals[x], shrinker->linear);
    return true;
}
