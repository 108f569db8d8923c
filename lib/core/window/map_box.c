#include "core/math/box.h"
#include "core/window/window.h"

void vtgi_map_point(const VTGI_CONTEXT, vtgx_point *point, int x, int y)
{
    point->x = x;
    point->y = y;
    if (g->core.map)
        g->core.map(g, point);
}

void vtgi_map_box(const VTGI_CONTEXT, vtgx_box *box, int x0, int y0, int x1, int y1)
{
    vtgx_point corners[2];

    vtgi_map_point(g, corners, x0, y0);
    vtgi_map_point(g, corners + 1, x1, y1);
    VTGI_COPY_CORNERS(box, corners);
    vtgi_box_order(box);
}
