#include "core/line/line.h"

void vtgx_polygon(vtgx *g, const vtgx_point *points, int count)
{
    vtgi_path path;

    if (vtgi_path_init(g, &path, points, count)) {
        path.closed = count > 2;
        vtgi_draw_path(g, &path);
    }
}
