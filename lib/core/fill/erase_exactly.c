#include "core/line/invert.h"

void vtgi_erase_exactly(VTGI_CONTEXT, vtgi_painter paint, const void *figure)
{
    if (g->mode != VTGX_MODE_ERASE || g->exact || (g->info.traits & VTGX_TRAIT_RASTER))
        return;
    g->exact = 1;
    paint(g, figure);
    g->exact = 0;
}
