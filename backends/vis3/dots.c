/* Eight dots at once, as a character of one row that runs leftwards. */
#include "chip.h"

VTGI_HOT;

int vtgi_vis3_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits)
{
    VIS3_FIGURE;
    VTGI_LOCAL uint8_t row;
    uint8_t mode = g->mode;

    /* The start must lie in the memory. What follows it changes nothing where the row has 0. */
    figure->start.x = at->x + 7;
    figure->start.y = at->y;
    for (row = bits; !(row & 1); row >>= 1)
        --figure->start.x;
    figure->mask = 0;
    figure->type = GDC_AREA | GDC_LEFT;
    figure->count = GDC_DC + 1;
    figure->values[GDC_DC] = 0;
    VIS3_WRITE_ZOOM(g, 1);
    vtgi_vis3_tile(g, &row, VTGI_PAIR(7, 1));
    if (mode == VTGX_MODE_REPLACE)
        g->mode = VTGX_MODE_SET;
    vtgi_vis3_draw(g, figure);
    g->mode = mode;
    return 1;
}
