/* Lines that are mapped, clipped, dashed, inverted or wide. */
#include "core/line/line.h"

VTGI_HOT;

void vtgi_thin_line(VTGI_CONTEXT, const vtgx_point *ends, uint8_t skip)
{
    VTGI_LOCAL vtgx_segment segment;

    if (vtgi_offer_line(g, ends))
        return;
    vtgi_segment_init(&segment, ends);
    segment.phase = g->core.phase;
    g->core.phase += segment.major;
    if ((skip || !vtgi_ends_visible(g, ends)) && !vtgi_segment_clip(&segment, &g->clip, skip))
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

void vtgi_draw_line(VTGI_CONTEXT, vtgx_point *ends)
{
    if (g->core.map_line)
        g->core.map_line(g, ends);
    g->core.phase = 0;
    vtgi_stroke(g, ends);
}
