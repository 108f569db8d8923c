/* Filled boxes. No pixel is touched twice. */
#include "ef9365/chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define fill(g, ...) fill(__VA_ARGS__)
#endif

void vtgi_ef_set_size(VTGI_CONTEXT, unsigned scales)
{
    if (scales == CHIP->scales)
        return;
    CHIP->scales = scales;
    vtgi_ef_put(g, VTGI_PAIR(EF_CSIZE, VTGI_HIGH(scales) << 4 | (VTGI_LOW(scales) & 15)));
}

#if VTGI_FOR_SIZE

static void fill(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_box row;

    row = *box;
    do {
        row.y1 = row.y0;
        vtgi_ef_vector(g, &row);
    } while (row.y0++ != box->y1);
}

#endif

int vtgi_ef_area(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    if (!vtgi_ef_begin(g, EF_SOLID)) {
        if (pattern)
            return 0;
        CHIP->invert(g, box);
#if VTGI_FOR_SIZE
    } else if (pattern) {
        return 0;
#else
    } else if (pattern) {
        return vtgi_ef_hatch(g, box, pattern);
    } else if (box->x1 - box->x0 == EF_WIDTH - 1 && box->y1 - box->y0 + 1 == g->info.height &&
               g->mode != VTGX_MODE_INVERT) {
        vtgi_ef_command(g, EF_SCAN);
#endif
    } else {
#if VTGI_FOR_SIZE
        fill(g, box);
#else
        vtgi_ef_blocks(g, box);
#endif
    }
    return 1;
}
