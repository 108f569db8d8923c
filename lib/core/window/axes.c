/* Preparing the mapping from one box to another. */
#include "core/math/arithmetic.h"
#include "core/window/window.h"

static void find_axis(VTGI_ZERO_PAGE vtgi_axis *axis, int from0, int from1, int to0, int to1)
{
    axis->from = from0;
    axis->reversed = (from1 < from0) != (to1 < to0) ? 0xFF : 0;
    axis->span = vtgi_distance(from0, from1);
    axis->size = vtgi_distance(to0, to1);
    axis->to = to0;
}

void vtgi_find_axes(vtgi_axis *axes, const vtgx_box *from, const vtgx_box *to)
{
    find_axis(axes, from->x0, from->x1, to->x0, to->x1);
    find_axis(axes + 1, from->y0, from->y1, to->y0, to->y1);
}

void vtgi_unmap(const VTGI_CONTEXT, vtgx_point *point)
{
    VTGI_LOCAL vtgi_axis axes[2];

    vtgi_find_axes(axes, &g->core.viewport, &g->core.window);
    vtgi_map_by(point, axes);
}
