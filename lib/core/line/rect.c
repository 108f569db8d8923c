#include "core/line/line.h"
#include "core/math/box.h"
#include "core/window/window.h"

void vtgx_rect(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    vtgx_box box;
    vtgx_point corners[4];
    vtgi_path path;
    uint8_t flat;

    VTGI_ENTER();
    vtgi_map_box(g, &box, x0, y0, x1, y1);
    flat = box.x0 == box.x1 || box.y0 == box.y1;
    if (g->driver->frame && !flat && !g->core.dashed && !g->core.wide &&
        vtgi_box_visible(g, &box) && g->driver->frame(g, &box))
        return;
    corners[0].x = corners[3].x = box.x0;
    corners[1].x = corners[2].x = box.x1;
    corners[0].y = box.y0;
    corners[1].y = flat ? box.y1 : box.y0;
    corners[2].y = corners[3].y = box.y1;
    path.points = corners;
    path.count = flat ? 2 : 4;
    path.closed = !flat;
    path.in_pixels = 1;
    path.square = 1;
    vtgi_draw_path(g, &path);
}
