#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

void vtgx_ellipse_arc(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start, int end)
{
    VTGI_ENTER();
    vtgi_draw_oval(g, x, y, radius_x, radius_y, start, end, 0);
}

void vtgx_ellipse(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y)
{
    vtgx_ellipse_arc(VTGI_CALLER, x, y, radius_x, radius_y, 0, VTGI_FULL_TURN);
}

void vtgx_fill_ellipse_pie(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start,
                           int end)
{
    VTGI_ENTER();
    vtgi_draw_oval(g, x, y, radius_x, radius_y, start, end, VTGI_OVAL_FILLED);
}

void vtgx_fill_ellipse(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y)
{
    vtgx_fill_ellipse_pie(VTGI_CALLER, x, y, radius_x, radius_y, 0, VTGI_FULL_TURN);
}
