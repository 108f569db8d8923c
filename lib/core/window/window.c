/* Window units to pixels and back. */
#include <limits.h>

#include "core/context/state.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

/* Pixels beyond this may have been stopped at the end of the int range. */
#define FAR_AWAY (INT_MAX / 2)

static int map_axis(int value, int from0, int from1, int to0, int to1)
{
    unsigned span = vtgi_distance(from0, from1);
    unsigned offset =
        vtgi_muldiv(vtgi_distance(value, from0), vtgi_distance(to0, to1), span / 2, span);

    if (offset > INT_MAX)
        offset = INT_MAX;
    return vtgi_add(to0,
                    (value < from0) ^ (from1 < from0) ^ (to1 < to0) ? -(int)offset : (int)offset);
}

static void map_between(vtgx_point *point, const vtgx_box *from, const vtgx_box *to)
{
    point->x = map_axis(point->x, from->x0, from->x1, to->x0, to->x1);
    point->y = map_axis(point->y, from->y0, from->y1, to->y0, to->y1);
}

void vtgx_to_device(const VTGI_CONTEXT, vtgx_point *point)
{
    VTGI_ENTER();
    if (g->core.map)
        map_between(point, &g->core.window, &g->core.viewport);
}

void vtgx_from_device(const VTGI_CONTEXT, vtgx_point *point)
{
    VTGI_ENTER();
    if (g->core.map)
        map_between(point, &g->core.viewport, &g->core.window);
}

/* Returns whether both ends came out near enough to be right. */
static uint8_t map_ends(const VTGI_CONTEXT, vtgx_point *ends)
{
    uint8_t in_range = 1;
    uint8_t left;

    for (left = 2; left; left--, ends++) {
        vtgx_to_device(g, ends);
        if ((vtgi_distance(ends->x, 0) | vtgi_distance(ends->y, 0)) > FAR_AWAY)
            in_range = 0;
    }
    return in_range;
}

/* Stopping one coordinate short would bend a line, so such a line is cut in window units first. */
static void map_line(const VTGI_CONTEXT, vtgx_point *ends)
{
    vtgx_segment line;
    vtgx_box reach;
    vtgx_point outside;

    vtgi_segment_init(&line, ends);
    if (map_ends(g, ends))
        return;
    outside = ends[0];
    ends[0].x = ends[0].y = -FAR_AWAY;
    ends[1].x = ends[1].y = FAR_AWAY;
    vtgx_from_device(g, ends);
    vtgx_from_device(g, ends + 1);
    VTGI_COPY_CORNERS(&reach, ends);
    vtgi_box_order(&reach);
    if (!vtgi_segment_clip(&line, &reach, 0)) {
        ends[0] = outside;
        ends[1] = outside;
        return;
    }
    VTGI_COPY_CORNERS(ends, &line);
    map_ends(g, ends);
}

static uint8_t set_box(VTGI_CONTEXT, vtgx_box *box, int x0, int y0, int x1, int y1)
{
    if (x0 == x1 || y0 == y1) {
        vtgi_bad_argument(g, "window or viewport has no area");
        return 0;
    }
    box->x0 = x0;
    box->y0 = y0;
    box->x1 = x1;
    box->y1 = y1;
    return 1;
}

void vtgx_viewport(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_ENTER();
    set_box(g, &g->core.viewport, x0, y0, x1, y1);
}

void vtgx_window(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    vtgx_box *viewport = &g->core.viewport;

    VTGI_ENTER();
    if (!set_box(g, &g->core.window, x0, y0, x1, y1))
        return;
    if (viewport->x0 == viewport->x1) {
        viewport->x1 = g->info.width > 1 ? g->info.width - 1 : 1;
        viewport->y1 = g->info.height > 1 ? g->info.height - 1 : 1;
    }
    g->core.map = vtgx_to_device;
    g->core.unmap = vtgx_from_device;
    g->core.map_line = map_line;
}

void vtgx_reset_window(VTGI_CONTEXT)
{
    static const vtgx_box unset = {0, 0, 0, 0};

    VTGI_ENTER();
    g->core.map = NULL;
    g->core.unmap = NULL;
    g->core.map_line = NULL;
    g->core.viewport = unset;
}
