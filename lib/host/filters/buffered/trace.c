/*
 * Finds lines in a raster, for a storage tube, where a line costs no more than a dot.
 *
 * Walking away from the start, each pixel narrows the range of slopes that fit. A pixel whose own
 * slope is in the range may be the end of a line; the last few are checked against the reference.
 */
#include "buffered.h"
#include "core/line/line.h"

#include <math.h>

enum {
    KEPT_ENDS = 8,
    THICKEST = 2 /* more pixels side by side are a filled area, which boxes cover better */
};

#define ROUNDING_SLACK 1e-9

typedef struct octant {
    vtgx_point along, aside;
} octant;

typedef struct walk {
    const vtgi_update *update;
    const vtgx_box *area;
    const octant *octant;
    vtgx_point start;
    uint8_t color;
} walk;

static vtgx_point position(const walk *w, int along, int aside)
{
    const octant *o = w->octant;
    return (vtgx_point){w->start.x + along * o->along.x + aside * o->aside.x,
                        w->start.y + along * o->along.y + aside * o->aside.y};
}

static bool has_color(const walk *w, int along, int aside)
{
    vtgx_point at = position(w, along, aside);
    return at.x >= w->area->x0 && at.x <= w->area->x1 && at.y >= w->area->y0 &&
           *vtgi_raster_pixel(w->update->wanted, at.x, at.y) == w->color;
}

/* Keeps the last possible ends in a ring, and returns how many there were in all. */
static int find_ends(const walk *w, vtgx_point *ring)
{
    double low = 0, high = 1;
    int count = 0;
    for (int along = 1;; along++) {
        int first = (int)ceil(low * along - 0.5 - ROUNDING_SLACK);
        int limit = (int)floor(high * along + 0.5 + ROUNDING_SLACK);
        while (first <= limit && !has_color(w, along, first))
            first++;
        int last = first;
        while (last < limit && has_color(w, along, last + 1))
            last++;
        if (first > limit || last - first >= THICKEST)
            return count;
        low = fmax(low, (first - 0.5) / along);
        high = fmin(high, (last + 0.5) / along);
        for (int aside = first; aside <= last; aside++) {
            if (aside && aside >= low * along - ROUNDING_SLACK &&
                aside <= high * along + ROUNDING_SLACK)
                ring[count++ % KEPT_ENDS] = position(w, along, aside);
        }
    }
}

static vtgx_segment segment_of(const vtgx_box *ends)
{
    vtgx_segment segment;
    vtgi_segment_init(&segment, (vtgx_point[]){{ends->x0, ends->y0}, {ends->x1, ends->y1}});
    return segment;
}

static bool step(vtgx_segment *segment)
{
    if (!segment->steps)
        return false;
    vtgx_segment_advance(segment, 1);
    return true;
}

/* The due pixels on the reference line, or 0 if any pixel of it has another colour. */
static long gain_of(const walk *w, const vtgx_box *ends)
{
    vtgx_segment rest = segment_of(ends);
    long gain = 0;
    do {
        if (*vtgi_raster_pixel(w->update->wanted, rest.x0, rest.y0) != w->color)
            return 0;
        gain += *vtgi_raster_pixel(w->update->due, rest.x0, rest.y0);
    } while (step(&rest));
    return gain;
}

static long longest_line(const walk *w, vtgx_box *ends)
{
    vtgx_point ring[KEPT_ENDS];
    int count = find_ends(w, ring);
    long gain = 0;
    for (int i = count - 1; i >= 0 && i >= count - KEPT_ENDS && !gain; i--) {
        *ends = (vtgx_box){w->start.x, w->start.y, ring[i % KEPT_ENDS].x, ring[i % KEPT_ENDS].y};
        gain = gain_of(w, ends);
    }
    return gain;
}

long vtgi_trace_line(const vtgi_update *update, const vtgx_box *area, const vtgx_point *start,
                     vtgx_box *ends)
{
    static const octant downwards[] = {
        {{1, 0}, {0, -1}}, {{0, -1}, {1, 0}}, {{0, -1}, {-1, 0}}, {{-1, 0}, {0, -1}}};
    walk w = {update, area, NULL, *start, *vtgi_raster_pixel(update->wanted, start->x, start->y)};
    long best = 0;
    for (size_t i = 0; i < sizeof downwards / sizeof *downwards; i++) {
        vtgx_box line;
        w.octant = &downwards[i];
        long gain = longest_line(&w, &line);
        if (gain > best) {
            best = gain;
            *ends = line;
        }
    }
    return best;
}

void vtgi_mark_line_sent(const vtgi_update *update, const vtgx_box *ends)
{
    vtgx_segment rest = segment_of(ends);
    do
        *vtgi_raster_pixel(update->due, rest.x0, rest.y0) = 0;
    while (step(&rest));
}
