/* A point from one box to another. */
#include "core/math/arithmetic.h"
#include "core/window/window.h"

static int map_axis(int value, int from0, int from1, int to0, int to1)
{
    unsigned span = vtgi_distance(from0, from1);
    unsigned offset =
        vtgi_muldiv(vtgi_distance(value, from0), vtgi_distance(to0, to1), span / 2, span);

    if (offset > INT_MAX)
        offset = INT_MAX;
    return vtgi_add(to0,
                    (value < from0) ^ (from1 < from0) ^ (to1 < to0) ? -(int)offset : (int)offset);
}

void vtgi_map_between(vtgx_point *point, const vtgx_box *from, const vtgx_box *to)
{
    point->x = map_axis(point->x, from->x0, from->x1, to->x0, to->x1);
    point->y = map_axis(point->y, from->y0, from->y1, to->y0, to->y1);
}
