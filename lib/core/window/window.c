/* Window units to pixels and back. */
#include <limits.h>

#include "core/context/current.h"
#include "core/context/state.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/window/window.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define set_box(g, ...) set_box(__VA_ARGS__)
#define map(g, ...) map(__VA_ARGS__)
#define cut_far_line(g, ...) cut_far_line(__VA_ARGS__)
#endif

static uint8_t map(const VTGI_CONTEXT, vtgx_point *point)
{
#if VTGI_SMALL_MACHINE
    static vtgi_axis axes[2];

    if (!vtgi_axes_known) {
        vtgi_find_axes(axes, &g->core.window, &g->core.viewport);
        vtgi_axes_known = 1;
    }
#else
    vtgi_axis axes[2];

    vtgi_find_axes(axes, &g->core.window, &g->core.viewport);
#endif
    return vtgi_map_by(point, axes);
}

static void to_device(const VTGI_CONTEXT, vtgx_point *point)
{
    map(g, point);
}

/* Stopping one coordinate short would bend a line, so such a line is cut in window units first. */
static void cut_far_line(const VTGI_CONTEXT, vtgx_point *ends)
{
    VTGI_LOCAL vtgx_segment line;
    VTGI_LOCAL vtgx_point corners[2];
    VTGI_LOCAL vtgx_box reach;

    vtgi_segment_init(&line, ends);
    corners[0].x = corners[0].y = -VTGI_FAR_AWAY;
    corners[1].x = corners[1].y = VTGI_FAR_AWAY;
    vtgi_unmap(g, corners);
    vtgi_unmap(g, corners + 1);
    VTGI_COPY_CORNERS(&reach, corners);
    vtgi_box_order(&reach);
    if (vtgi_segment_clip(&line, &reach, 0))
        VTGI_COPY_CORNERS(ends, &line);
    else
        ends[1] = ends[0];
}

static void map_line(const VTGI_CONTEXT, vtgx_point *ends)
{
    VTGI_LOCAL vtgx_point units[2];

    VTGI_COPY_CORNERS(units, ends);
    if (!map(g, ends) && !map(g, ends + 1))
        return;
    VTGI_COPY_CORNERS(ends, units);
    cut_far_line(g, ends);
    map(g, ends);
    map(g, ends + 1);
}

/* Gives 0 after an error. */
static uint8_t set_box(VTGI_CONTEXT, vtgx_box *box, int x0, int y0, int x1, int y1)
{
    VTGI_LOCAL vtgx_box wanted;

    wanted.x0 = x0;
    wanted.y0 = y0;
    wanted.x1 = x1;
    wanted.y1 = y1;
    if (wanted.x0 == wanted.x1 || wanted.y0 == wanted.y1) {
        vtgi_bad_argument(g, "window or viewport has no area");
        return 0;
    }
    *box = wanted;
    VTGI_SET_AXES_KNOWN(0);
    return 1;
}

void vtgx_viewport(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_ENTER();
    set_box(g, &g->core.viewport, x0, y0, x1, y1);
}

void vtgx_window(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_ENTER();
    if (!set_box(g, &g->core.window, x0, y0, x1, y1))
        return;
    if (g->core.viewport.x0 == g->core.viewport.x1) {
        g->core.viewport.x1 = g->info.width > 1 ? g->info.width - 1 : 1;
        g->core.viewport.y1 = g->info.height > 1 ? g->info.height - 1 : 1;
    }
    g->core.map = to_device;
    g->core.map_line = map_line;
}

void vtgx_reset_window(VTGI_CONTEXT)
{
    static const vtgx_box unset = {0, 0, 0, 0};

    VTGI_ENTER();
    g->core.map = NULL;
    g->core.map_line = NULL;
    g->core.viewport = unset;
}
