/* Which part of the memory is shown. */
#include "core/context/state.h"
#include "core/window/window.h"

#define LARGEST_ZOOM 16

static int within(int value, int size)
{
    if (value < 0)
        return 0;
    return value < size ? value : size - 1;
}

static void find_corner(const VTGI_CONTEXT, vtgx_point *corner, int x, int y)
{
    vtgi_map_point(g, corner, x, y);
    corner->x = within(corner->x, g->info.memory_width);
    corner->y = within(corner->y, g->info.memory_height);
}

void vtgx_zoom(VTGI_CONTEXT, int factor)
{
    VTGI_ENTER();
    if (factor < 1 || factor > LARGEST_ZOOM)
        vtgi_bad_argument(g, "zoom not in 1-16");
    else if (vtgi_require(g, VTGX_FEATURE_ZOOM, "zoom"))
        g->driver->zoom(g, (uint8_t)factor);
}

void vtgx_pan(VTGI_CONTEXT, int x, int y)
{
    vtgx_point corner;

    VTGI_ENTER();
    find_corner(g, &corner, x, y);
    if (vtgi_require(g, VTGX_FEATURE_PAN, "pan"))
        g->driver->pan(g, corner.x, corner.y);
}

void vtgx_split(VTGI_CONTEXT, int rows, int x, int y)
{
    vtgx_point corner;

    VTGI_ENTER();
    find_corner(g, &corner, x, y);
    if (!vtgi_require(g, VTGX_FEATURE_SPLIT, "split screen"))
        return;
    if (rows < 0 || rows >= g->info.height)
        vtgi_bad_argument(g, "split not on the screen");
    else
        g->driver->split(g, rows, corner.x, corner.y);
}
