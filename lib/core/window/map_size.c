#include "core/math/arithmetic.h"
#include "core/window/window.h"

void vtgi_map_size(const VTGI_CONTEXT, vtgx_point *size)
{
    const vtgx_box *from = &g->core.window;
    const vtgx_box *to = &g->core.viewport;

    if (!g->core.map)
        return;
    size->x = vtgi_scale(size->x, vtgi_distance(to->x0, to->x1), vtgi_distance(from->x0, from->x1));
    size->y = vtgi_scale(size->y, vtgi_distance(to->y0, to->y1), vtgi_distance(from->y0, from->y1));
}
