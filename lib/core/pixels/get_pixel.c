#include "core/context/state.h"
#include "core/window/window.h"

VTGI_HOT;

int vtgx_get_pixel(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_point at;
    VTGI_LOCAL vtgx_box box;
    VTGI_LOCAL uint8_t pixel;

    VTGI_ENTER();
    if (!vtgi_require(g, VTGX_FEATURE_READBACK, "readback"))
        return -1;
    vtgi_map_point(g, &at, x, y);
    if ((unsigned)at.x >= (unsigned)g->info.memory_width ||
        (unsigned)at.y >= (unsigned)g->info.memory_height)
        return -1;
    box.x0 = box.x1 = at.x;
    box.y0 = box.y1 = at.y;
    pixel = 0;
    g->driver->read(g, &box, &pixel, 1);
    if (g->link && g->link->status != VTGX_OK)
        return -1;
    return pixel;
}
