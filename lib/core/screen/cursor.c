#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/pixels/block.h"
#include "core/window/window.h"

#define ARM_DOTS 6

static void invert_box(VTGI_CONTEXT, int dx0, int dy0, int dx1, int dy1)
{
    vtgx_box box;

    box.x0 = vtgi_add(g->core.cursor.x, dx0);
    box.y0 = vtgi_add(g->core.cursor.y, dy0);
    box.x1 = vtgi_add(g->core.cursor.x, dx1);
    box.y1 = vtgi_add(g->core.cursor.y, dy1);
    vtgi_fill(g, &box, NULL);
}

/* The arms cross, so the centre is inverted twice and shows the pixel pointed at. */
static void invert_cross(VTGI_CONTEXT)
{
    int across = ARM_DOTS * g->info.dot;
    int up = vtgi_upright(g, across);

    vtgi_memory_box(g, &g->clip);
    g->color = 1;
    g->mode = VTGX_MODE_INVERT;
    invert_box(g, -across, 0, across, 0);
    invert_box(g, 0, -up, 0, up);
    vtgi_apply_ink(g);
    g->core.cursor_shown = !g->core.cursor_shown;
}

void vtgx_hide_cursor(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (g->core.cursor_shown && !g->core.finished)
        invert_cross(g);
}

void vtgx_cursor(VTGI_CONTEXT, int x, int y)
{
    VTGI_ENTER();
    if (!vtgi_require(g, VTGX_FEATURE_INVERT, "cursor"))
        return;
    vtgx_hide_cursor(g);
    vtgi_map_point(g, &g->core.cursor, x, y);
    invert_cross(g);
}
