#include "core.h"

uint8_t vtgi_point_visible(const vtgx *g, const vtgx_point *point)
{
    return point->x >= g->clip.x0 && point->x <= g->clip.x1 && point->y >= g->clip.y0 &&
           point->y <= g->clip.y1;
}

void vtgi_thin_line(vtgx *g, const vtgx_point *ends, uint8_t skip)
{
    vtgx_segment segment;

    if (VTGI_PLAIN_LINES(g) && vtgi_point_visible(g, ends) && vtgi_point_visible(g, ends + 1) &&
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

void vtgi_stroke(vtgx *g, const vtgx_point *ends)
{
    if (g->core.wide)
        g->core.wide(g, ends, 0);
    else
        vtgi_thin_line(g, ends, 0);
}

void vtgx_line(vtgx *g, int x0, int y0, int x1, int y1)
{
    vtgx_point ends[2];

    ends[0].x = x0;
    ends[0].y = y0;
    ends[1].x = x1;
    ends[1].y = y1;
    if (g->core.map_line)
        g->core.map_line(g, ends);
    g->core.phase = 0;
    vtgi_stroke(g, ends);
}
