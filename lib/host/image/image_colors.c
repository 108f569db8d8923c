/*
 * Chooses a palette. The picture's colours are counted in a coarse grid; the group of cells with
 * the greatest error is split at its mean until there are enough; then k-means settles them.
 */
#include "host/image/image_rgb.h"

#include <math.h>
#include <stdlib.h>

enum {
    GRID_BITS = 5,
    GRID_CELLS = 1 << VTGI_CHANNELS * GRID_BITS,
    SETTLING_ROUNDS = 6
};

typedef struct tally {
    double count, sum[VTGI_CHANNELS];
} tally;

typedef struct group {
    int first, end; /* its cells */
    int axis;       /* the channel along which it spreads most */
    double middle, spread;
} group;

static void add_tally(tally *total, const tally *part)
{
    total->count += part->count;
    for (int channel = 0; channel < VTGI_CHANNELS; channel++)
        total->sum[channel] += part->sum[channel];
}

static double mean_level(const tally *t, int channel)
{
    return t->sum[channel] / t->count;
}

static vtgx_rgb mean_color(const tally *t)
{
    uint8_t level[VTGI_CHANNELS];
    for (int channel = 0; channel < VTGI_CHANNELS; channel++)
        level[channel] = (uint8_t)((2 * t->sum[channel] + t->count) / (2 * t->count));
    return (vtgx_rgb){level[0], level[1], level[2]};
}

/* Leaves the cells in use at the front and returns their number. `given` needs no entry. */
static int count_cells(const vtgi_rgb_image *picture, const vtgx_rgb *given, tally *cells)
{
    const int shift = 8 - GRID_BITS;
    size_t pixels = (size_t)picture->width * picture->height;
    for (const vtgx_rgb *rgb = picture->pixels; pixels--; rgb++) {
        if (vtgi_color_key(rgb) == vtgi_color_key(given))
            continue;
        int cell = ((rgb->red >> shift << GRID_BITS | rgb->green >> shift) << GRID_BITS) |
                   rgb->blue >> shift;
        add_tally(&cells[cell], &(tally){1, {rgb->red, rgb->green, rgb->blue}});
    }
    int used = 0;
    for (int cell = 0; cell < GRID_CELLS; cell++) {
        if (cells[cell].count > 0)
            cells[used++] = cells[cell];
    }
    return used;
}

static tally total_of(const tally *cells, int first, int end)
{
    tally total = {0};
    for (int i = first; i < end; i++)
        add_tally(&total, &cells[i]);
    return total;
}

static group make_group(const tally *cells, int first, int end)
{
    group result = {.first = first, .end = end};
    tally total = total_of(cells, first, end);
    for (int channel = 0; channel < VTGI_CHANNELS && end - first > 1; channel++) {
        double middle = mean_level(&total, channel), spread = 0;
        for (int i = first; i < end; i++) {
            double offset = mean_level(&cells[i], channel) - middle;
            spread += cells[i].count * offset * offset;
        }
        spread *= vtgi_color_distance(channel == 0, channel == 1, channel == 2);
        if (spread > result.spread)
            result = (group){first, end, channel, middle, spread};
    }
    return result;
}

/* Moves the cells below the middle to the front, and returns where the others begin. */
static int partition(tally *cells, const group *g)
{
    int boundary = g->first;
    for (int i = g->first; i < g->end; i++) {
        if (mean_level(&cells[i], g->axis) < g->middle) {
            tally moved = cells[i];
            cells[i] = cells[boundary];
            cells[boundary++] = moved;
        }
    }
    return boundary;
}

static int split_cells(tally *cells, int used, vtgx_rgb *colors, int limit)
{
    group groups[256] = {make_group(cells, 0, used)};
    int count = 1;
    while (count < limit) {
        group *worst = groups;
        for (int i = 1; i < count; i++) {
            if (groups[i].spread > worst->spread)
                worst = &groups[i];
        }
        int boundary = partition(cells, worst);
        if (boundary == worst->first || boundary == worst->end)
            break;
        groups[count++] = make_group(cells, boundary, worst->end);
        *worst = make_group(cells, worst->first, boundary);
    }
    for (int i = 0; i < count; i++) {
        tally total = total_of(cells, groups[i].first, groups[i].end);
        colors[i] = mean_color(&total);
    }
    return count;
}

static int distance(const vtgx_rgb *a, const vtgx_rgb *b)
{
    return vtgi_color_distance(a->red - b->red, a->green - b->green, a->blue - b->blue);
}

/* The nearest of `colors`, or -1 if `given` is nearer still. */
static int nearest_color(const tally *cell, const vtgx_rgb *given, const vtgx_rgb *colors,
                         int count)
{
    vtgx_rgb rgb = mean_color(cell);
    int nearest = -1, least = distance(&rgb, given);
    for (int i = 0; i < count; i++) {
        int d = distance(&rgb, &colors[i]);
        if (d < least) {
            least = d;
            nearest = i;
        }
    }
    return nearest;
}

static void settle(const tally *cells, int used, const vtgx_rgb *given, vtgx_rgb *colors, int count)
{
    tally totals[256] = {0};
    for (int cell = 0; cell < used; cell++) {
        int nearest = nearest_color(&cells[cell], given, colors, count);
        if (nearest >= 0)
            add_tally(&totals[nearest], &cells[cell]);
    }
    for (int i = 0; i < count; i++) {
        if (totals[i].count > 0)
            colors[i] = mean_color(&totals[i]);
    }
}

static uint8_t moved_outwards(uint8_t level, double centre, double variance)
{
    double step = fmin(sqrt(variance), fabs(level - centre));
    return (uint8_t)lround(fmin(fmax(level + copysign(step, level - centre), 0), 255));
}

/*
 * Dithering can mix only what lies between the entries, and means lie short of the extremes. So
 * each moves away from the picture's mean by its own cells' standard deviation.
 */
static void widen(const tally *cells, int used, const vtgx_rgb *given, vtgx_rgb *colors, int count)
{
    tally squares[256] = {0}, all = total_of(cells, 0, used);
    for (const tally *cell = cells; cell < cells + used; cell++) {
        int i = nearest_color(cell, given, colors, count);
        if (i < 0)
            continue;
        const uint8_t level[VTGI_CHANNELS] = {colors[i].red, colors[i].green, colors[i].blue};
        squares[i].count += cell->count;
        for (int channel = 0; channel < VTGI_CHANNELS; channel++)
            squares[i].sum[channel] +=
                cell->count * pow(mean_level(cell, channel) - level[channel], 2);
    }
    for (int i = 0; i < count; i++) {
        uint8_t *level[VTGI_CHANNELS] = {&colors[i].red, &colors[i].green, &colors[i].blue};
        for (int channel = 0; channel < VTGI_CHANNELS && squares[i].count > 0; channel++)
            *level[channel] = moved_outwards(*level[channel], mean_level(&all, channel),
                                             mean_level(&squares[i], channel));
    }
}

int vtgi_choose_colors(const vtgi_rgb_image *picture, const vtgx_rgb *given, vtgx_rgb *colors,
                       int limit)
{
    tally *cells = calloc(GRID_CELLS, sizeof *cells);
    if (!cells)
        return -1;
    int used = count_cells(picture, given, cells);
    int count = used ? split_cells(cells, used, colors, limit) : 0;
    for (int round = 0; round < SETTLING_ROUNDS; round++)
        settle(cells, used, given, colors, count);
    widen(cells, used, given, colors, count);
    free(cells);
    return count;
}
