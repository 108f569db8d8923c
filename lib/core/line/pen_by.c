/* The pen's relative moves. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"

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
    if (position)
        *position = g->core.pen;
}
