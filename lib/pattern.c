/* Patterned fills. */
#include "core.h"

#include <string.h>

/* A row of a pattern is a dashed line whose phase is its x. */
static void put_rows(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_box row;
    vtgx_segment line;

    row = *box;
    for (row.y1 = row.y0; row.y0 <= box->y1; row.y1 = ++row.y0) {
        vtgi_run_segment(&row, &line);
        line.dash = (uint16_t)(pattern[~row.y0 & 7] * 0x101U);
        line.phase = (unsigned)row.x0;
        if (line.dash)
            vtgi_put_dashes(g, &line);
    }
}

void vtgx_put_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    if (!pattern) {
        vtgi_put_solid_box(g, box);
        return;
    }
    if (g->driver->box && vtgi_can_offer(g, pattern) && g->driver->box(g, box, pattern))
        return;
    if (g->mode != VTGX_MODE_REPLACE) {
        put_rows(g, box, pattern);
        return;
    }
    g->mode = VTGX_MODE_ERASE;
    vtgi_put_solid_box(g, box);
    g->mode = VTGX_MODE_SET;
    vtgx_put_box(g, box, pattern);
    g->mode = VTGX_MODE_REPLACE;
}

void vtgx_pattern(vtgx *g, const uint8_t *rows)
{
    uint8_t row;

    g->core.patterned = NULL;
    if (!rows)
        return;
    memcpy(g->core.pattern, rows, sizeof g->core.pattern);
    for (row = 0; row < 8; row++)
        if (rows[row] != 0xFF)
            g->core.patterned = vtgx_put_box;
}
