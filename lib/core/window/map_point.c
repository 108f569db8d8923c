#include "core/window/window.h"

VTGI_HOT;

void vtgi_map_point(const VTGI_CONTEXT, vtgx_point *point, int x, int y)
{
    point->x = x;
    point->y = y;
    if (g->core.map)
        g->core.map(g, point);
}
