/* Chains of lines. */
#include "core/context/state.h"
#include "core/line/invert.h"
#include "core/line/line.h"

VTGI_HOT;

uint8_t vtgi_path_init(VTGI_CONTEXT, VTGI_ZERO_PAGE vtgi_path *path, const vtgx_point *points,
                       int count)
{
    if (count < 0 || (count && !points)) {
        vtgi_bad_argument(g, "bad list of points");
        return 0;
    }
    path->points = points;
    path->count = count;
    path->closed = 0;
    path->in_pixels = 0;
    path->square = 0;
    return count != 0;
}

void vtgi_draw_path(VTGI_CONTEXT, const vtgi_path *path)
{
    if (g->core.inverter) {
        g->core.inverter->path(g, path);
        return;
    }
    vtgi_stroke_path(g, path);
    if (g->core.inverted & VTGI_INVERTED_PATH)
        vtgi_erase_exactly(g, vtgi_stroke_path, path);
}

void vtgx_polyline(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    VTGI_LOCAL vtgi_path path;

    VTGI_ENTER();
    if (vtgi_path_init(g, &path, points, count))
        vtgi_draw_path(g, &path);
}
