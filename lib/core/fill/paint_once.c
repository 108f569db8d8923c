#include "core/line/invert.h"

void vtgi_paint_once(VTGI_CONTEXT, vtgi_painter paint, const void *figure)
{
    if (g->core.inverter) {
        g->core.inverter->figure(g, paint, figure);
        return;
    }
    paint(g, figure);
    if (g->core.inverted & VTGI_INVERTED_FIGURE)
        vtgi_erase_exactly(g, paint, figure);
}
