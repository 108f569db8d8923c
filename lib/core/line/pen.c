/* The pen, which is kept in window units so that relative moves gather no rounding errors. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"

void vtgx_move_to(VTGI_CONTEXT, int x, int y)
{
    VTGI_ENTER();
    g->core.pen.x = x;
    g->core.pen.y = y;
    g->core.pen_joined = 0;
    g->core.pen_phase = 0;
}

void vtgx_line_to(VTGI_CONTEXT, int x, int y)
{
    vtgx_point ends[2];

    VTGI_ENTER();
    ends[0] = g->core.pen;
    g->core.pen.x = x;
    g->core.pen.y = y;
    ends[1] = g->core.pen;
    if (g->core.map_line)
        g->core.map_line(g, ends);
    g->core.phase = g->core.pen_phase;
    /* Only inverting needs to skip the joint; elsewhere that would cost a board a move. */
    if (g->core.inverter && !g->core.wide)
        vtgi_thin_line(g, ends, g->core.pen_joined);
    else
        vtgi_stroke(g, ends);
    g->core.pen_phase = g->core.phase;
    g->core.pen_joined = 1;
}

void vtgx_move_by(VTGI_CONTEXT, int dx, int dy)
{
    VTGI_ENTER();
    vtgx_move_to(g, vtgi_add(g->core.pen.x, dx), vtgi_add(g->core.pen.y, dy));
}

void vtgx_line_by(VTGI_CONTEXT, int dx, int dy)
{
    VTGI_ENTER();
    vtgx_line_to(g, vtgi_add(g->core.pen.x, dx), vtgi_add(g->core.pen.y, dy));
}

void vtgx_get_pen(const VTGI_CONTEXT, vtgx_point *position)
{
    VTGI_ENTER();
    *position = g->core.pen;
}
