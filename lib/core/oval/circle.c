#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

void vtgx_arc(VTGI_CONTEXT, int x, int y, int radius, int start, int end)
{
    VTGI_ENTER();
    vtgi_draw_oval(g, x, y, radius, 0, start, end, VTGI_OVAL_ROUND);
}

void vtgx_circle(VTGI_CONTEXT, int x, int y, int radius)
{
    vtgx_arc(VTGI_CALLER, x, y, radius, 0, VTGI_FULL_TURN);
}

void vtgx_fill_pie(VTGI_CONTEXT, int x, int y, int radius, int start, int end)
{
    VTGI_ENTER();
    vtgi_draw_oval(g, x, y, radius, 0, start, end, VTGI_OVAL_ROUND | VTGI_OVAL_FILLED);
}

void vtgx_fill_circle(VTGI_CONTEXT, int x, int y, int radius)
{
    vtgx_fill_pie(VTGI_CALLER, x, y, radius, 0, VTGI_FULL_TURN);
}
