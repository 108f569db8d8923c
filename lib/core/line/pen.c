/* The pen, which is kept in window units so that relative moves gather no rounding errors. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"

void vtgx_move_to(vtgx *g, int x, int y)
{
    g->core.pen.x = x;
    g->core.pen.y = y;
    g->core.pen_joined = 0;
    g->core.pen_phase = 0;
}

void vtgx_line_to(vtgx *g, int x, int y)
{
    vtgx_point ends[2];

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

void vtgx_move_by(vtgx *g, int dx, int dy)
{
    vtgx_move_to(g, vtgi_add(g->core.pen.x, dx), vtgi_add(g->core.pen.y, dy));
}

void vtgx_line_by(vtgx *g, int dx, int dy)
{
    vtgx_line_to(g, vtgi_add(g->core.pen.x, dx), vtgi_add(g->core.pen.y, dy));
}

void vtgx_get_pen(const vtgx *g, vtgx_point *position)
{
    *position = g->core.pen;
}
