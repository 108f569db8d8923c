#include "core/line/line.h"

uint8_t vtgi_points_visible(const VTGI_CONTEXT, const vtgx_point *points, int count)
{
    for (; count; count--, points++)
        if (!vtgi_point_visible(g, points))
            return 0;
    return 1;
}
