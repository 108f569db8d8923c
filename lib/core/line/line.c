#include "core/line/line.h"

void vtgx_line(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    VTGI_LOCAL vtgx_point ends[2];

    VTGI_ENTER();
    ends[0].x = x0;
    ends[0].y = y0;
    ends[1].x = x1;
    ends[1].y = y1;
    if (g->core.map || g->core.wide || !vtgi_offer_line(g, ends))
        vtgi_draw_line(g, ends);
}
