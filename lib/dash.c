/* Dashed lines. */
#include "core.h"

static uint8_t is_inked(const vtgx_segment *segment, unsigned step)
{
    return (segment->dash & 0x8000U >> ((segment->phase + step) & 15)) != 0;
}

void vtgi_put_dashes(vtgx *g, const vtgx_segment *segment)
{
    vtgx_segment rest, dash;

    rest = *segment;
    for (;;) {
        uint8_t inked = is_inked(&rest, 0);
        unsigned steps = 0;

        while (steps < rest.steps && is_inked(&rest, steps + 1) == inked)
            steps++;
        if (inked) {
            dash = rest;
            dash.dash = VTGX_DASH_SOLID;
            vtgx_segment_shorten(&dash, steps);
            vtgi_put_solid_segment(g, &dash);
        }
        if (steps == rest.steps)
            return;
        vtgx_segment_advance(&rest, steps + 1);
    }
}

static void replace_in_two_passes(vtgx *g, const vtgx_segment *segment)
{
    vtgx_segment solid;

    solid = *segment;
    solid.dash = VTGX_DASH_SOLID;
    g->mode = VTGX_MODE_ERASE;
    vtgi_put_solid_segment(g, &solid);
    g->mode = VTGX_MODE_SET;
    vtgx_put_segment(g, segment);
    g->mode = VTGX_MODE_REPLACE;
}

void vtgx_put_segment(vtgx *g, const vtgx_segment *segment)
{
    uint8_t replacing = g->mode == VTGX_MODE_REPLACE;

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

void vtgx_dash(vtgx *g, unsigned mask)
{
    g->core.dash = (uint16_t)mask;
    g->core.dashed = g->core.dash == VTGX_DASH_SOLID ? NULL : vtgx_put_segment;
    g->core.pen_phase = 0;
}
