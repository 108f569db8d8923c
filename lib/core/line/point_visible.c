#include "core/line/line.h"

uint8_t vtgi_point_visible(const VTGI_CONTEXT, const vtgx_point *point)
{
    return (uint8_t)vtgi_count_visible(&g->clip, point, 1);
}
