#include "core/line/line.h"
#include "core/math/box.h"
#include "core/window/window.h"

void vtgx_rect(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_LOCAL vtgx_box box;
    VTGI_LOCAL vtgx_point corners[5];
    VTGI_LOCAL vtgi_path path;

    VTGI_ENTER();
    box.x0 = x0;
    box.y0 = y0;
    box.x1 = x1;
    box.y1 = y1;
    vtgi_map_corners(g, &box);
    corners[0].x = corners[3].x = corners[4].x = box.x0;
    corners[0].y = corners[1].y = corners[4].y = box.y0;
    corners[1].x = corners[2].x = box.x1;
    corners[2].y = corners[3].y = box.y1;
    path.points = corners;
    path.count = 4;
    path.closed = path.in_pixels = path.square = 1;
    if (box.x0 == box.x1 || box.y0 == box.y1) {
        corners[1].y = box.y1;
        path.count = 2;
        path.closed = 0;
    } else if (g->driver->frame && !g->core.dashed && !g->core.wide && vtgi_box_visible(g, &box) &&
               g->driver->frame(g, &box)) {
        return;
#if !VTGI_FOR_SIZE
    } else if (!g->core.inverter) {
        /* An open path goes to the driver in one piece. */
        path.count = 5;
        path.closed = 0;
#endif
    }
    vtgi_draw_path(g, &path);
}
