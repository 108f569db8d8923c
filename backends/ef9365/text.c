/* The chip's own characters: one write each, in 256 sizes, upright or tilted, across or up. */
#include "ef9365/chip.h"

/* The ROM has arrows and a bar for these, and ends there. Numbers, because cc65 maps literals. */
#define CIRCUMFLEX 0x5E
#define UNDERSCORE 0x5F
#define TILDE 0x7E

static uint8_t nearest_scale(unsigned pixels, unsigned unit)
{
    unsigned scale = (pixels + unit / 2) / unit;

    if (scale > EF_MAX_SCALE)
        return EF_MAX_SCALE;
    return scale ? (uint8_t)scale : 1;
}

void vtgi_ef_font(vtgx *g, vtgx_point *cell)
{
    uint8_t scale = nearest_scale(cell->y, EF_CELL_HEIGHT);

    (void)g;
    cell->y = (uint8_t)(scale * EF_CELL_HEIGHT);
    if (cell->x)
        scale = nearest_scale(cell->x, EF_CELL_WIDTH);
    cell->x = (uint8_t)(scale * EF_CELL_WIDTH);
}

int vtgi_ef_character(vtgx *g, int x, int y, uint8_t code)
{
    vtgx_text_style text;
    vtgx_point at;
    vtgx_ef9365 *chip;
    uint8_t style = 0;

    if (code == CIRCUMFLEX || code == UNDERSCORE || code >= TILDE)
        return 0;
    at.x = x;
    at.y = y;
    text = g->text;
    if (text.angle == VTGX_DEGREES(90))
        style = EF_VERTICAL;
    else if (text.angle)
        return 0;
    chip = vtgi_ef_begin(g, text.slanted ? style | EF_TILTED : style);
    vtgi_ef_set_size(chip, EF_PAIR(nearest_scale(text.width, EF_CELL_WIDTH),
                                   (uint8_t)text.height / EF_CELL_HEIGHT));
    vtgi_ef_move(chip, &at);
    vtgi_ef_command(chip, code);
    *(style ? &chip->at.y : &chip->at.x) += text.width;
    return 1;
}
