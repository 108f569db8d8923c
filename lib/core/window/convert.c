/* The program's own conversions between window units and pixels. */
#include "core/window/window.h"

void vtgx_to_device(const VTGI_CONTEXT, vtgx_point *point)
{
    VTGI_ENTER();
    if (g->core.map && point)
        g->core.map(g, point);
}

void vtgx_from_device(const VTGI_CONTEXT, vtgx_point *point)
{
    VTGI_ENTER();
    if (g->core.map && point)
        vtgi_unmap(g, point);
}
