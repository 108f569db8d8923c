#include "core/fill/fill.h"
#include "core/math/box.h"
#include "core/window/window.h"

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
    vtgx_box box;

    VTGI_ENTER();
    vtgi_map_box(g, &box, x0, y0, x1, y1);
    vtgi_fill(g, &box, VTGI_FILL_PATTERN(g));
}
