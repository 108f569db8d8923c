/* The same length on the screen, in pixels of the other axis. */
#include "core/math/arithmetic.h"
#include "core/window/window.h"

int vtgi_upright(const VTGI_CONTEXT, int level)
{
    return vtgi_scale(level, (unsigned)g->info.aspect_x, (unsigned)g->info.aspect_y);
}

int vtgi_level(const VTGI_CONTEXT, int upright)
{
    return vtgi_scale(upright, (unsigned)g->info.aspect_y, (unsigned)g->info.aspect_x);
}
