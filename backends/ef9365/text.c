/* The chip's own characters: one write each, in 256 sizes, upright or tilted, across or up. */
#include "ef9365/chip.h"

VTGI_HOT;

static uint8_t nearest_scale(unsigned pixels, uint8_t unit)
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
    uint8_t up = nearest_scale(cell->y, EF_CELL_HEIGHT);
    uint8_t across = up;

    (void)g;
    if (cell->x)
        across = nearest_scale(cell->x, EF_CELL_WIDTH);
    cell->x = across * EF_CELL_WIDTH;
    cell->y = up * EF_CELL_HEIGHT;
}

int vtgi_ef_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    VTGI_LOCAL uint8_t style, code;

    style = g->text.slanted ? EF_TILTED : 0;
    if (g->text.angle == VTGX_DEGREES(90))
        style |= EF_VERTICAL;
    else if (g->text.angle)
        return 0;
    code = (uint8_t)*codes;
    if (!EF_HAS_CODE(code) || !vtgi_ef_begin(g, style))
        return 0;
    vtgi_ef_set_size(g, VTGI_PAIR(nearest_scale(g->text.width, EF_CELL_WIDTH),
                                  (uint8_t)g->text.height / EF_CELL_HEIGHT));
    vtgi_ef_move(g, at);
    count = vtgi_ef_send_codes(g, codes, count);
#if !VTGI_SMALL_MACHINE
    *(g->text.angle ? &CHIP->at.y : &CHIP->at.x) += count * g->text.width;
#endif
    return count;
}

int vtgi_ef_character(VTGI_CONTEXT, int x, int y, uint8_t code)
{
    VTGI_LOCAL vtgx_point at;

    at.x = x;
    at.y = y;
    return vtgi_ef_text(g, &at, (const char *)&code, 1);
}
