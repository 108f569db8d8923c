#include "core/fill/fill.h"

VTGI_HOT;

void vtgi_draw_point(VTGI_CONTEXT, vtgx_point *at)
{
    VTGI_LOCAL vtgx_box box;

    if (g->core.map)
        g->core.map(g, at);
    if (!vtgi_point_visible(g, at))
        return;
    box.x0 = box.x1 = at->x;
    box.y0 = box.y1 = at->y;
    vtgi_put_solid_box(g, &box);
}
