/* Each source pixel is shared among the result's pixels that it overlaps: two each way at most. */
#include "host/image/image_rgb.h"

#include <stdlib.h>
#include <string.h>

typedef struct share {
    int index;
    float first, second; /* of pixel `index` and the next */
} share;

struct vtgi_shrinker {
    vtgx_point from, to;
    share *columns;
    float *row; /* with a spare pixel for the last column's second share */
    float *sums;
};

static share share_of(int position, int from, int to)
{
    int64_t start = (int64_t)position * to;
    int room = from - (int)(start % from);
    int first = room < to ? room : to;
    return (share){(int)(start / from), (float)first / from, (float)(to - first) / from};
}

vtgi_shrinker *vtgi_shrinker_new(const vtgx_point *from, const vtgx_point *to)
{
    vtgi_shrinker *shrinker = calloc(1, sizeof *shrinker);
    if (!shrinker)
        return NULL;
    shrinker->from = *from;
    shrinker->to = *to;
    shrinker->columns = calloc(from->x, sizeof(share));
    shrinker->row = calloc((size_t)to->x + 1, VTGI_CHANNELS * sizeof(float));
    shrinker->sums = calloc((size_t)to->x * to->y, VTGI_CHANNELS * sizeof(float));
    if (!shrinker->columns || !shrinker->row || !shrinker->sums) {
        vtgi_shrinker_free(shrinker);
        return NULL;
    }
    for (int x = 0; x < from->x; x++)
        shrinker->columns[x] = share_of(x, from->x, to->x);
    return shrinker;
}

void vtgi_shrinker_free(vtgi_shrinker *shrinker)
{
    if (!shrinker)
        return;
    free(shrinker->columns);
    free(shrinker->row);
    free(shrinker->sums);
    free(shrinker);
}

static void add_row(vtgi_shrinker *shrinker, int y, float weight)
{
    size_t count = (size_t)shrinker->to.x * VTGI_CHANNELS;
    float *sums = shrinker->sums + y * count;
    for (size_t i = 0; i < count; i++)
        sums[i] += shrinker->row[i] * weight;
}

void vtgi_shrinker_add(vtgi_shrinker *shrinker, int y, int first_x, int step, const uint8_t *bytes)
{
    memset(shrinker->row, 0, (size_t)shrinker->to.x * VTGI_CHANNELS * sizeof(float));
    for (int x = first_x; x < shrinker->from.x; x += step, bytes += VTGI_CHANNELS) {
        const share *column = &shrinker->columns[x];
        float *sum = shrinker->row + column->index * VTGI_CHANNELS;
        for (int channel = 0; channel < VTGI_CHANNELS; channel++) {
            sum[channel] += bytes[channel] * column->first;
            sum[channel + VTGI_CHANNELS] += bytes[channel] * column->second;
        }
    }
    share row = share_of(y, shrinker->from.y, shrinker->to.y);
    add_row(shrinker, row.index, row.first);
    if (row.second > 0)
        add_row(shrinker, row.index + 1, row.second);
}

static uint8_t level_of(float sum)
{
    unsigned halves = (unsigned)(2 * sum);
    return halves < 2 * 255 ? (uint8_t)((halves + 1) / 2) : 255;
}

bool vtgi_shrinker_finish(const vtgi_shrinker *shrinker, vtgi_rgb_image *result)
{
    size_t count = (size_t)shrinker->to.x * shrinker->to.y;
    *result = (vtgi_rgb_image){shrinker->to.x, shrinker->to.y, calloc(count, sizeof(vtgx_rgb))};
    if (!result->pixels)
        return false;
    const float *sum = shrinker->sums;
    for (size_t i = 0; i < count; i++, sum += VTGI_CHANNELS)
        result->pixels[i] = (vtgx_rgb){level_of(sum[0]), level_of(sum[1]), level_of(sum[2])};
    return true;
}
