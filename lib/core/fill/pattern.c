/* Patterned fills. */
#include <string.h>

#include "core/context/state.h"
#include "core/fill/bit_runs.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/math/arithmetic.h"

#if !VTGI_SMALL_MACHINE
static void paint_all(VTGI_CONTEXT, const void *figure)
{
    (void)figure;
    vtgi_put_solid_box(g, &g->clip);
}
#endif

#if VTGI_SMALL_MACHINE
#define put_dots(g, ...) put_dots(__VA_ARGS__)
#endif

static void put_dots(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL vtgi_bit_row row;
    VTGI_LOCAL int top;

#if !VTGI_SMALL_MACHINE
    if (box->y0 != box->y1 && vtgi_hatches_by_strokes(g)) {
        vtgi_masked job;

        job.bounds = *box;
        job.paint = paint_all;
        job.figure = NULL;
        job.pattern = pattern;
        vtgi_paint_masked(g, &job);
        return;
    }
#endif
    row.x0 = box->x0;
    row.x1 = box->x1;
    row.skip = (uint8_t)row.x0 & 7;
    row.advance = 0;
    row.pattern = NULL;
    top = box->y1;
    for (row.y = box->y0; top >= row.y; ++row.y) {
        row.bits = pattern + (uint8_t)(~(uint8_t)row.y & 7);
        if (*row.bits)
            vtgi_put_bit_runs(g, &row);
    }
}

void vtgx_lower_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_ENTER();
    if (!pattern) {
        vtgi_put_solid_box(g, box);
        return;
    }
    if (g->driver->box && vtgi_can_offer(g, pattern) && g->driver->box(g, box, pattern))
        return;
    if (g->mode != VTGX_MODE_REPLACE) {
        put_dots(g, box, pattern);
        return;
    }
    g->mode = VTGX_MODE_ERASE;
    vtgi_put_solid_box(g, box);
    g->mode = VTGX_MODE_SET;
    vtgx_lower_box(g, box, pattern);
    g->mode = VTGX_MODE_REPLACE;
}

void vtgx_pattern(VTGI_CONTEXT, const uint8_t *rows)
{
    uint8_t row;

    VTGI_ENTER();
    g->core.patterned = NULL;
    if (!rows)
        return;
    memcpy(g->core.pattern, rows, sizeof g->core.pattern);
    for (row = 0; row < 8; row++)
        if (rows[row] != 0xFF)
            g->core.patterned = vtgx_lower_box;
}
