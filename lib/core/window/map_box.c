#include "core/window/window.h"

void vtgi_map_box(const VTGI_CONTEXT, vtgx_box *box, int x0, int y0, int x1, int y1)
{
    box->x0 = x0;
    box->y0 = y0;
    box->x1 = x1;
    box->y1 = y1;
    vtgi_map_corners(g, box);
}
