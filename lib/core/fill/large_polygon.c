/* The pixels of fill_polygon.c by way of the mask: on a host, for many corners and for hatches. */
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"

static void get_vertex(const VTGI_CONTEXT, const vtgi_path *path, int index, vtgx_point *vertex)
{
    const vtgx_point *point = path->points + index;

    *vertex = *point;
    if (g->core.map && !path->in_pixels)
        g->core.map(g, vertex);
}

/* Inverts all that lies right of an edge, in the rows from its foot to just below its top. */
static void toggle_beyond(VTGI_CONTEXT, const vtgx_point *foot, const vtgx_point *top)
{
    unsigned across = vtgi_distance(foot->x, top->x);
    unsigned rise = vtgi_distance(foot->y, top->y);
    uint8_t leftwards = top->x < foot->x;
    int y = foot->y > g->clip.y0 ? foot->y : g->clip.y0;

    for (; y < top->y && y <= g->clip.y1; y++) {
        unsigned aside =
            vtgi_muldiv(vtgi_distance(y, foot->y), across, leftwards ? rise - 1 : 0, rise);
        int x = (int)((unsigned)foot->x + (leftwards ? 0 - aside : aside));

        if (x < g->clip.x1)
            vtgi_mask_toggle(g, y, x < g->clip.x0 ? 0 : (unsigned)(x - g->clip.x0) + 1);
    }
}

static void paint_inside(VTGI_CONTEXT, const vtgx_point *ends)
{
    uint8_t falling = ends[1].y < ends[0].y;

    toggle_beyond(g, ends + falling, ends + !falling);
}

static void paint_outline(VTGI_CONTEXT, const vtgx_point *ends)
{
    vtgx_segment edge;

    vtgi_segment_init(&edge, ends);
    if (vtgi_segment_clip(&edge, &g->clip, 0))
        vtgi_put_solid_segment(g, &edge);
}

static void paint_edges(VTGI_CONTEXT, const vtgi_path *path,
                        void (*paint)(vtgx *, const vtgx_point *))
{
    vtgx_point ends[2];
    int index = path->count;

    get_vertex(g, path, 0, ends);
    while (index--) {
        ends[1] = ends[0];
        get_vertex(g, path, index, ends);
        paint(g, ends);
    }
}

static void paint_polygon(VTGI_CONTEXT, const void *path)
{
    paint_edges(g, (const vtgi_path *)path, paint_inside);
    paint_edges(g, (const vtgi_path *)path, paint_outline);
}

void vtgi_fill_path_masked(VTGI_CONTEXT, const vtgi_path *path, const vtgx_box *bounds,
                           const uint8_t *pattern)
{
    vtgi_masked job;

    job.bounds = *bounds;
    job.paint = paint_polygon;
    job.figure = path;
    job.pattern = pattern;
    vtgi_paint_masked(g, &job);
}
