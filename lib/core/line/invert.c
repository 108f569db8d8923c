/* Inverts each pixel of a figure once, however its parts overlap. */
#include "core/line/invert.h"
#include "core/fill/mask.h"
#include "core/line/line.h"
#include "core/math/box.h"

/* Testing a path for overlaps takes the square of its length. */
#define MOST_EDGES_TESTED 64

static int measure_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    (void)pattern;
    vtgi_box_extend((vtgx_box *)g->board, box->x0, box->y0);
    vtgi_box_extend((vtgx_box *)g->board, box->x1, box->y1);
    return 1;
}

static void invert_figure(VTGI_CONTEXT, vtgi_painter paint, const void *figure)
{
    static const vtgx_driver measurer = {VTGX_DRIVER_VERSION, NULL, NULL, measure_box};
    vtgi_masked job;

    job.bounds = vtgi_empty_box;
    job.paint = paint;
    job.figure = figure;
    job.pattern = NULL;
    g->core.inverted |= paint == vtgi_stroke_path ? VTGI_INVERTED_PATH : VTGI_INVERTED_FIGURE;
    vtgi_paint_aside(g, &measurer, &job.bounds, paint, figure);
    vtgi_paint_masked(g, &job);
}

/* What shows of an edge, less the joints that others draw. Returns 0 if that is nothing. */
static uint8_t own_part(const VTGI_CONTEXT, const vtgi_path *path, int index, vtgx_segment *part)
{
    vtgx_point ends[2];

    vtgi_path_edge(g, path, index, ends);
    vtgi_segment_init(part, ends);
    /* At a slope of one half, generators differ on the pixel next to a joint. */
    if (VTGI_WANTS_WHOLE_LINES(g) && part->minor && part->major - part->minor == part->minor)
        return vtgi_segment_clip(part, &g->clip, 0);
    if (path->closed && index == path->count - 1) {
        if (!part->steps)
            return 0;
        vtgx_segment_shorten(part, part->steps - 1);
    }
    return vtgi_segment_clip(part, &g->clip, index != 0);
}

static uint8_t own_box(const VTGI_CONTEXT, const vtgi_path *path, int index, vtgx_box *box)
{
    vtgx_segment part;

    if (!own_part(g, path, index, &part))
        return 0;
    vtgi_segment_box(&part, box);
    return 1;
}

static uint8_t edges_are_apart(const VTGI_CONTEXT, const vtgi_path *path, int edges)
{
    vtgx_box later, earlier;
    int index;

    while (--edges) {
        if (!own_box(g, path, edges, &later))
            continue;
        for (index = 0; index < edges; index++)
            if (own_box(g, path, index, &earlier) && vtgi_box_cut(&earlier, &later))
                return 0;
    }
    return 1;
}

static void invert_edge(VTGI_CONTEXT, const vtgi_path *path, int index)
{
    vtgx_point ends[2];
    vtgx_segment part;

    if (VTGI_WANTS_WHOLE_LINES(g)) {
        vtgi_path_edge(g, path, index, ends);
        if (index || path->closed)
            vtgi_invert_joint(g, ends);
        vtgi_thin_line(g, ends, 0);
    } else if (own_part(g, path, index, &part)) {
        vtgi_put_solid_segment(g, &part);
    }
}

/* Edges that keep out of each other's boxes can go to the board's line generator. */
static void invert_path(VTGI_CONTEXT, const vtgi_path *path)
{
    int edges = vtgi_path_edges(path);
    int index;

    if (g->core.wide || g->core.dashed || edges > MOST_EDGES_TESTED ||
        !edges_are_apart(g, path, edges)) {
        invert_figure(g, vtgi_stroke_path, path);
        return;
    }
    for (index = 0; index < edges; index++)
        invert_edge(g, path, index);
}

const struct vtgi_inverter vtgi_invert_once = {invert_figure, invert_path};
