#include "core/math/arithmetic.h"
#include "core/window/window.h"

static uint8_t map_axis(int *value, const vtgi_axis *axis)
{
    unsigned offset =
        vtgi_muldiv(vtgi_distance(*value, axis->from), axis->size, axis->span / 2, axis->span);

    if (offset > INT_MAX)
        offset = INT_MAX;
    *value = vtgi_add(axis->to,
                      (*value < axis->from) != (axis->reversed != 0) ? -(int)offset : (int)offset);
    return *value > VTGI_FAR_AWAY || *value < -VTGI_FAR_AWAY - 1;
}

uint8_t vtgi_map_by(vtgx_point *point, const vtgi_axis *axes)
{
    return map_axis(&point->x, axes) | map_axis(&point->y, axes + 1);
}
