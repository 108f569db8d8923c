/* Dashed lines. */
#include "core/context/state.h"
#include "core/line/line.h"

#if VTGI_SMALL_MACHINE
#define replace_in_two_passes(g, ...) replace_in_two_passes(__VA_ARGS__)
#endif

static void replace_in_two_passes(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_segment solid;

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
