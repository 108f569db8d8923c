#include "core.h"

void vtgi_map_point(const vtgx *g, vtgx_point *point, int x, int y)
{
    point->x = x;
    point->y = y;
    if (g->core.map)
        g->core.map(g, point);
}

void vtgi_map_box(const vtgx *g, vtgx_box *box, int x0, int y0, int x1, int y1)
{
    vtgx_point corner;

    vtgi_map_point(g, &corner, x0, y0);
    box->x0 = corner.x;
    box->y0 = corner.y;
    vtgi_map_point(g, &corner, x1, y1);
    box->x1 = corner.x;
    box->y1 = corner.y;
    vtgi_box_order(box);
}
