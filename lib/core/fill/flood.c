/* Flood fill: by the board if it can, else by reading back. */
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/window/window.h"

void vtgx_scratch(VTGI_CONTEXT, void *memory, size_t size)
{
    VTGI_ENTER();
    g->core.scratch = memory;
    g->core.scratch_size = memory ? size : 0;
}

void vtgx_flood(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_point seed;
    VTGI_LOCAL const uint8_t *pattern;
    VTGI_LOCAL const char *failure;

    VTGI_ENTER();
    pattern = VTGI_FILL_PATTERN(g);
    vtgi_map_point(g, &seed, x, y);
    if (!vtgi_point_visible(g, &seed))
        return;
    if (g->driver->flood && !(g->exact && g->driver->read) && vtgi_can_offer(g, pattern) &&
        g->driver->flood(g, seed.x, seed.y, pattern))
        return;
    if (!vtgi_require(g, VTGX_FEATURE_READBACK, "flood"))
        return;
    failure = vtgi_flood_runs(g, &seed, pattern);
    if (failure)
        vtgx_fail(g, VTGX_ERROR_LIMIT, failure);
}
