#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

void vtgx_arc(vtgx *g, int x, int y, int radius, int start, int end)
{
    vtgi_draw_oval(g, x, y, radius, 0, start, end, VTGI_OVAL_ROUND);
}

void vtgx_circle(vtgx *g, int x, int y, int radius)
{
    vtgx_arc(g, x, y, radius, 0, VTGI_FULL_TURN);
}

void vtgx_fill_pie(vtgx *g, int x, int y, int radius, int start, int end)
{
    vtgi_draw_oval(g, x, y, radius, 0, start, end, VTGI_OVAL_ROUND | VTGI_OVAL_FILLED);
}

void vtgx_fill_circle(vtgx *g, int x, int y, int radius)
{
    vtgx_fill_pie(g, x, y, radius, 0, VTGI_FULL_TURN);
}
