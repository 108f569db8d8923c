#include "core/line/line.h"

void vtgi_thin_line(VTGI_CONTEXT, const vtgx_point *ends, uint8_t skip)
{
    vtgx_segment segment;

    if (VTGI_PLAIN_LINES(g) && vtgi_count_visible(&g->clip, ends, 2) == 2 &&
        g->driver->path(g, ends, 1))
        return;
    vtgi_segment_init(&segment, ends);
    segment.phase = g->core.phase;
    g->core.phase += segment.major;
    if (!vtgi_segment_clip(&segment, &g->clip, skip))
        return;
    if (g->core.dashed) {
        segment.dash = g->core.dash;
        g->core.dashed(g, &segment);
    } else {
        vtgi_put_solid_segment(g, &segment);
    }
}

void vtgi_stroke(VTGI_CONTEXT, const vtgx_point *ends)
{
    if (g->core.wide)
        g->core.wide(g, ends, 0);
    else
        vtgi_thin_line(g, ends, 0);
}

void vtgx_line(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    vtgx_point ends[2];

    VTGI_ENTER();
    ends[0].x = x0;
    ends[0].y = y0;
    ends[1].x = x1;
    ends[1].y = y1;
    if (g->core.map_line)
        g->core.map_line(g, ends);
    g->core.phase = 0;
    vtgi_stroke(g, ends);
}
