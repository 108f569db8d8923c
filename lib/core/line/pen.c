/* The pen, which is kept in window units so that relative moves gather no rounding errors. */
#include "core/line/invert.h"
#include "core/line/line.h"

VTGI_HOT;

void vtgx_move_to(VTGI_CONTEXT, int x, int y)
{
    VTGI_ENTER();
    g->core.pen.x = x;
    g->core.pen.y = y;
    g->core.pen_joined = 0;
    g->core.pen_phase = 0;
}

#if VTGI_SMALL_MACHINE
#define draw_on(g, ...) draw_on(__VA_ARGS__)
#endif

/* Only inverting must mind the joint. Dashes may have a gap there, so they leave it out. */
static void draw_on(VTGI_CONTEXT, const vtgx_point *ends)
{
    uint8_t skip = g->core.inverter ? g->core.pen_joined : 0;

    if (skip && !g->core.dashed && VTGI_WANTS_WHOLE_LINES(g)) {
        vtgi_invert_joint(g, ends);
        skip = 0;
    }
    vtgi_thin_line(g, ends, skip);
}

void vtgx_line_to(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_point ends[2];

    VTGI_ENTER();
    ends[0].x = g->core.pen.x;
    ends[0].y = g->core.pen.y;
    ends[1].x = g->core.pen.x = x;
    ends[1].y = g->core.pen.y = y;
    if (g->core.map_line)
        g->core.map_line(g, ends);
    g->core.phase = g->core.pen_phase;
    if (g->core.wide)
        vtgi_stroke(g, ends);
    else if (!vtgi_offer_line(g, ends))
        draw_on(g, ends);
    g->core.pen_phase = g->core.phase;
    g->core.pen_joined = 1;
}
