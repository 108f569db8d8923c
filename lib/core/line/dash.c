/* Dashed lines. */
#include "core/context/state.h"
#include "core/line/line.h"

#define FIRST_DOT 0x8000U

/* Brings the next dot to the front. */
static uint16_t turned(uint16_t dash)
{
    return (uint16_t)(dash << 1 | dash >> 15);
}

void vtgi_put_dashes(VTGI_CONTEXT, const vtgx_segment *segment)
{
    uint16_t dots = segment->dash;
    vtgx_segment dash;
    unsigned step, first = 0;

    for (step = segment->phase & 15; step; step--)
        dots = turned(dots);
    for (; step <= segment->steps; step++) {
        uint16_t inked = dots & FIRST_DOT;

        dots = turned(dots);
        if (!inked) {
            first = step + 1;
        } else if (!(dots & FIRST_DOT) || step == segment->steps) {
            dash = *segment;
            dash.dash = VTGX_DASH_SOLID;
            vtgx_segment_shorten(&dash, step);
            vtgx_segment_advance(&dash, first);
            vtgi_put_solid_segment(g, &dash);
        }
    }
}

static void replace_in_two_passes(VTGI_CONTEXT, const vtgx_segment *segment)
{
    vtgx_segment solid;

    solid = *segment;
    solid.dash = VTGX_DASH_SOLID;
    g->mode = VTGX_MODE_ERASE;
    vtgi_put_solid_segment(g, &solid);
    g->mode = VTGX_MODE_SET;
    vtgx_lower_segment(g, segment);
    g->mode = VTGX_MODE_REPLACE;
}

void vtgx_lower_segment(VTGI_CONTEXT, const vtgx_segment *segment)
{
    uint8_t replacing;

    VTGI_ENTER();
    replacing = g->mode == VTGX_MODE_REPLACE;
    if (segment->dash == VTGX_DASH_SOLID) {
        vtgi_put_solid_segment(g, segment);
        return;
    }
    if (g->driver->line && !g->exact && (!replacing || vtgi_is_native(g, VTGX_FEATURE_REPLACE)) &&
        g->driver->line(g, segment))
        return;
    if (replacing)
        replace_in_two_passes(g, segment);
    else
        vtgi_put_dashes(g, segment);
}

void vtgx_dash(VTGI_CONTEXT, unsigned mask)
{
    VTGI_ENTER();
    g->core.dash = (uint16_t)mask;
    g->core.dashed = g->core.dash == VTGX_DASH_SOLID ? NULL : vtgx_lower_segment;
    g->core.pen_phase = 0;
}
