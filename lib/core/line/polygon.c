#include "core/line/line.h"

void vtgx_polygon(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    VTGI_LOCAL vtgi_path path;

    VTGI_ENTER();
    if (vtgi_path_init(g, &path, points, count)) {
        path.closed = count > 2;
        vtgi_draw_path(g, &path);
    }
}
