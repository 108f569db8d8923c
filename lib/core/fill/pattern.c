/* Patterned fills. */
#include <string.h>

#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/math/arithmetic.h"

static void put_row(VTGI_CONTEXT, int first, int last, int y, uint8_t dots)
{
    uint8_t bit = (uint8_t)(0x80 >> (first & 7));
    vtgx_box run;

    run.y0 = run.y1 = y;
    for (run.x0 = run.x1 = first; run.x1 <= last; run.x1++) {
        uint8_t inked = dots & bit;

        bit = (uint8_t)(bit >> 1 | bit << 7);
        if (!inked)
            run.x0 = run.x1 + 1;
        else if (!(dots & bit) || run.x1 == last)
            vtgi_put_solid_box(g, &run);
    }
}

#if !VTGI_SMALL_MACHINE
static void paint_all(VTGI_CONTEXT, const void *figure)
{
    (void)figure;
    vtgi_put_solid_box(g, &g->clip);
}
#endif

static void put_dots(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    int y;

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
    for (y = box->y0; y <= box->y1; y++)
        if (pattern[~y & 7])
            put_row(g, box->x0, box->x1, y, pattern[~y & 7]);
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
