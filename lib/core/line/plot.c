#include "core/line/line.h"

void vtgx_plot(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_point at;

    VTGI_ENTER();
    at.x = x;
    at.y = y;
    if (g->core.map || !g->driver->point)
        vtgi_draw_point(g, &at);
    else if (vtgi_point_visible(g, &at))
        g->driver->point(g, x, y);
}
