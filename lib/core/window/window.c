/* Window units to pixels and back. */
#include <limits.h>

#include "core/context/state.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/window/window.h"

/* Pixels beyond this may have been stopped at the end of the int range. */
#define FAR_AWAY (INT_MAX / 2)
#define IS_FAR(pixel) ((unsigned)(pixel) + FAR_AWAY >= (unsigned)INT_MAX)

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define set_box(g, ...) set_box(__VA_ARGS__)
#define map_ends(g, ...) map_ends(__VA_ARGS__)
#define cut_far_line(g, ...) cut_far_line(__VA_ARGS__)
#endif

static void to_device(const VTGI_CONTEXT, vtgx_point *point)
{
    vtgi_map_between(point, &g->core.window, &g->core.viewport);
}

static void map_ends(const VTGI_CONTEXT, vtgx_point *ends)
{
    vtgi_map_between(ends, &g->core.window, &g->core.viewport);
    vtgi_map_between(ends + 1, &g->core.window, &g->core.viewport);
}

/* Stopping one coordinate short would bend a line, so such a line is cut in window units first. */
static void cut_far_line(const VTGI_CONTEXT, vtgx_point *ends)
{
    VTGI_LOCAL vtgx_segment line;
    VTGI_LOCAL vtgx_point corners[2];
    VTGI_LOCAL vtgx_box reach;

    vtgi_segment_init(&line, ends);
    corners[0].x = corners[0].y = -FAR_AWAY;
    corners[1].x = corners[1].y = FAR_AWAY;
    vtgi_map_between(corners, &g->core.viewport, &g->core.window);
    vtgi_map_between(corners + 1, &g->core.viewport, &g->core.window);
    VTGI_COPY_CORNERS(&reach, corners);
    vtgi_box_order(&reach);
    if (vtgi_segment_clip(&line, &reach, 0))
        VTGI_COPY_CORNERS(ends, &line);
    else
        ends[1] = ends[0];
}

static void map_line(const VTGI_CONTEXT, vtgx_point *ends)
{
    VTGI_LOCAL vtgx_point pixels[2];

    VTGI_COPY_CORNERS(pixels, ends);
    map_ends(g, pixels);
    if (IS_FAR(pixels[0].x) || IS_FAR(pixels[0].y) || IS_FAR(pixels[1].x) || IS_FAR(pixels[1].y)) {
        cut_far_line(g, ends);
        map_ends(g, ends);
    } else {
        VTGI_COPY_CORNERS(ends, pixels);
    }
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
    return 1;
}

void vtgx_viewport(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_ENTER();
    set_box(g, &g->core.viewport, x0, y0, x1, y1);
}

#undef vtgx_window /* see <vintgfx/fraction_warning.h> */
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
