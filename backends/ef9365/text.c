/* The chip's own characters: one write each, in 256 sizes, upright or tilted, across or up. */
#include "ef9365/chip.h"

/* The ROM has arrows and a bar for these, and ends there. Numbers, because cc65 maps literals. */
#define CIRCUMFLEX 0x5E
#define UNDERSCORE 0x5F
#define TILDE 0x7E

static uint8_t nearest_scale(unsigned pixels, uint8_t unit)
{
    uint8_t scale = 1;
    unsigned limit = unit + (unit >> 1);

    for (; scale < EF_MAX_SCALE && pixels >= limit; limit += unit)
        ++scale;
    return scale;
}

void vtgi_ef_font(vtgx *g, vtgx_point *cell)
{
    uint8_t up = nearest_scale(cell->y, EF_CELL_HEIGHT);
    uint8_t across = cell->x ? nearest_scale(cell->x, EF_CELL_WIDTH) : up;

    (void)g;
    cell->x = across * EF_CELL_WIDTH;
    cell->y = up * EF_CELL_HEIGHT;
}

int vtgi_ef_character(vtgx *g, int x, int y, uint8_t code)
{
    uint8_t style = g->text.slanted ? EF_TILTED : 0;
    vtgx_ef9365 *chip;

    if (code == CIRCUMFLEX || code == UNDERSCORE || code >= TILDE)
        return 0;
    if (g->text.angle == VTGX_DEGREES(90))
        style |= EF_VERTICAL;
    else if (g->text.angle)
        return 0;
    chip = vtgi_ef_begin(g, style);
    vtgi_ef_set_size(chip, nearest_scale(g->text.width, EF_CELL_WIDTH),
                     nearest_scale(g->text.height, EF_CELL_HEIGHT));
    vtgi_ef_move(chip, x, y);
    vtgi_ef_command(chip, code);
    *(style & EF_VERTICAL ? &chip->at.y : &chip->at.x) += g->text.width;
    return 1;
}
