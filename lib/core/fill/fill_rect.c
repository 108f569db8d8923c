#include "core/fill/fill.h"
#include "core/math/box.h"
#include "core/window/window.h"

VTGI_HOT;

void vtgi_fill(VTGI_CONTEXT, vtgx_box *box, const uint8_t *pattern)
{
    vtgi_box_order(box);
    if (!vtgi_box_cut(box, &g->clip))
        return;
    if (pattern)
        g->core.patterned(g, box, pattern);
    else
        vtgi_put_solid_box(g, box);
}

void vtgx_fill_rect(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_LOCAL vtgx_box box;

    VTGI_ENTER();
    box.x0 = x0;
    box.y0 = y0;
    box.x1 = x1;
    box.y1 = y1;
    if (g->core.map)
        vtgi_map_corners(g, &box);
    vtgi_fill(g, &box, VTGI_FILL_PATTERN(g));
}
