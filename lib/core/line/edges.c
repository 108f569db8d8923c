/* The edges of a path. */
#include <string.h>

#include "core/line/line.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define offer_edges(g, ...) offer_edges(__VA_ARGS__)
#define stroke_from(g, ...) stroke_from(__VA_ARGS__)
#endif

#define IS_PLAIN(g, path)                                                                          \
    (VTGI_PLAIN_LINES(g) && !(g)->core.wide && (!(g)->core.map || (path)->in_pixels))

/* A single point is an edge of no length. */
int vtgi_path_edges(const vtgi_path *path)
{
    return path->closed || path->count == 1 ? path->count : path->count - 1;
}

void vtgi_path_edge(const VTGI_CONTEXT, const vtgi_path *path, int index, vtgx_point *ends)
{
    const vtgx_point *point = path->points + index;

    memcpy(ends, point, sizeof *ends);
    point = index + 1 == path->count ? path->points : point + 1;
    memcpy(ends + 1, point, sizeof *ends);
    if (g->core.map_line && !path->in_pixels)
        g->core.map_line(g, ends);
}

#if !VTGI_FOR_SIZE
/* Hands the driver the edges from `index` on, as far as they lie in the clip box. */
static int offer_edges(VTGI_CONTEXT, const vtgi_path *path, int index, int *first_outside)
{
    VTGI_LOCAL const vtgx_point *first, *point;
    VTGI_LOCAL int end, count;

    first = path->points + index;
    end = *first_outside;
    if (index >= end) {
        count = path->count;
        point = first;
        for (end = index; end != count && vtgi_point_visible(g, point); ++end)
            ++point;
        *first_outside = end;
    }
    count = end - index - 1;
    return count > 0 ? g->driver->path(g, first, count) : 0;
}
#endif

static void stroke_from(VTGI_CONTEXT, VTGI_ZERO_PAGE const vtgi_path *path,
                        VTGI_ZERO_PAGE int index)
{
    int edges = vtgi_path_edges(path);
#if !VTGI_FOR_SIZE
    int first_outside = 0;
#endif
    vtgx_point points[3]; /* the last edge's start, and this one's ends */

    for (; index < edges; ++index) {
#if !VTGI_FOR_SIZE
        if (IS_PLAIN(g, path)) {
            index += offer_edges(g, path, index, &first_outside);
            if (index == edges)
                return;
        }
#endif
        vtgi_path_edge(g, path, index, points + 1);
        if (g->core.wide) {
            g->core.wide(g, points + 1, index && !path->square ? VTGI_AFTER_JOINT : path->square);
            memcpy(points, points + 1, sizeof *points);
        } else {
            vtgi_thin_line(g, points + 1, 0);
        }
    }
}

void vtgi_stroke_path(VTGI_CONTEXT, const void *figure)
{
    const vtgi_path *path = (const vtgi_path *)figure;
    int drawn = 0;
#if !VTGI_FOR_SIZE
    int edges = path->count - 1;

    /* Most paths are plain and wholly visible. */
    if (edges && IS_PLAIN(g, path) && vtgi_points_visible(g, path->points, path->count)) {
        drawn = g->driver->path(g, path->points, edges);
        if (drawn == edges && !path->closed)
            return;
    }
#endif
    g->core.phase = 0;
    stroke_from(g, path, drawn);
}
