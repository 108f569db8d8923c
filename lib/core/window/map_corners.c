#include "core/math/box.h"
#include "core/window/window.h"

VTGI_HOT;

void vtgi_map_corners(const VTGI_CONTEXT, vtgx_box *box)
{
    VTGI_LOCAL vtgx_point corners[2];

    if (g->core.map) {
        VTGI_COPY_CORNERS(corners, box);
        g->core.map(g, corners);
        g->core.map(g, corners + 1);
        VTGI_COPY_CORNERS(box, corners);
    }
    vtgi_box_order(box);
}
