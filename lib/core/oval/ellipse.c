#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

void vtgx_ellipse_arc(vtgx *g, int x, int y, int radius_x, int radius_y, int start, int end)
{
    vtgi_draw_oval(g, x, y, radius_x, radius_y, start, end, 0);
}

void vtgx_ellipse(vtgx *g, int x, int y, int radius_x, int radius_y)
{
    vtgx_ellipse_arc(g, x, y, radius_x, radius_y, 0, VTGI_FULL_TURN);
}

void vtgx_fill_ellipse_pie(vtgx *g, int x, int y, int radius_x, int radius_y, int start, int end)
{
    vtgi_draw_oval(g, x, y, radius_x, radius_y, start, end, VTGI_OVAL_FILLED);
}

void vtgx_fill_ellipse(vtgx *g, int x, int y, int radius_x, int radius_y)
{
    vtgx_fill_ellipse_pie(g, x, y, radius_x, radius_y, 0, VTGI_FULL_TURN);
}
