/* The sizes of the chip's characters, and a single one. */
#include "ef9365/chip.h"

uint8_t vtgi_ef_nearest_scale(unsigned pixels, uint8_t unit)
{
    VTGI_LOCAL unsigned next_from;
    VTGI_LOCAL uint8_t scale;

    next_from = (uint8_t)(unit + (unit >> 1));
    for (scale = 1; pixels >= next_from && scale != EF_MAX_SCALE; ++scale)
        next_from += unit;
    return scale;
}

void vtgi_ef_font(VTGI_CONTEXT, vtgx_point *cell)
{
    uint8_t up = vtgi_ef_nearest_scale(cell->y, EF_CELL_HEIGHT);
    uint8_t across = up;

    (void)g;
    if (cell->x)
        across = vtgi_ef_nearest_scale(cell->x, EF_CELL_WIDTH);
    cell->x = across * EF_CELL_WIDTH;
    cell->y = up * EF_CELL_HEIGHT;
}

int vtgi_ef_character(VTGI_CONTEXT, int x, int y, uint8_t code)
{
    VTGI_LOCAL vtgx_point at;

    at.x = x;
    at.y = y;
    return vtgi_ef_text(g, &at, (const char *)&code, 1);
}
