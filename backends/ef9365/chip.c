/* Access to the chip's registers through the driver's copy of them. */
#include "ef9365/chip.h"

#include <string.h>

#ifdef __SDCC
/* The assembly twins of near.c know these places. */
typedef char
    layout_check[offsetof(vtgx_ef9365, delta_y) == 10 && offsetof(vtgx_link, poll) == 4 ? 1 : -1];
#endif

void vtgi_ef_wait(vtgx_ef9365 *chip)
{
    if (chip->busy)
        chip->link->poll(chip->link, chip->base, EF_READY, EF_READY);
    chip->busy = 0;
}

void vtgi_ef_put(vtgx_ef9365 *chip, unsigned pair)
{
    vtgi_ef_wait(chip);
    chip->link->write(chip->link, chip->base + EF_HIGH(pair), EF_LOW(pair));
}

void vtgi_ef_command(vtgx_ef9365 *chip, unsigned command)
{
    vtgi_ef_put(chip, EF_PAIR(EF_COMMAND, command));
    chip->busy = 1;
}

vtgx_ef9365 *vtgi_ef_attach(vtgx *g, unsigned base)
{
    vtgx_ef9365 *chip = g->board;

    memset(chip, 0, sizeof *chip);
    chip->link = g->link;
    chip->base = base;
    /* At power-on the chip may be in the middle of anything. */
    chip->busy = 1;
    return chip;
}

void vtgi_ef_reset(vtgx_ef9365 *chip)
{
    vtgi_ef_command(chip, EF_RESET);
    vtgi_ef_put(chip, EF_PAIR(EF_CTRL1, EF_DOWN | EF_PEN));
}

void vtgi_ef_set_mode(vtgx_ef9365 *chip, unsigned mode)
{
    uint8_t before = chip->mode;

    if ((uint8_t)mode == before)
        return;
    chip->mode = (uint8_t)mode;
    if ((uint8_t)mode == VTGX_MODE_ERASE)
        vtgi_ef_put(chip, EF_PAIR(EF_CTRL1, EF_DOWN));
    else if (before == VTGX_MODE_ERASE || before == EF_UNKNOWN)
        vtgi_ef_put(chip, EF_PAIR(EF_CTRL1, EF_DOWN | EF_PEN));
    if (chip->mode_changed)
        chip->mode_changed(chip);
}

void vtgi_ef_set_style(vtgx_ef9365 *chip, unsigned style)
{
    if ((uint8_t)style == chip->style)
        return;
    chip->style = (uint8_t)style;
    vtgi_ef_put(chip, EF_PAIR(EF_CTRL2, style));
}

vtgx_ef9365 *vtgi_ef_begin(vtgx *g, unsigned style)
{
    vtgx_ef9365 *chip = g->board;

    vtgi_ef_set_style(chip, style);
    vtgi_ef_set_mode(chip, g->mode);
    return chip;
}

void vtgi_ef_move(vtgx_ef9365 *chip, const vtgx_point *to)
{
    vtgx_point before, value;

    value = *to;
    before = chip->at;
    chip->at = value;
    if (before.x < 0) {
        before.x = ~value.x;
        before.y = ~value.y;
    }
    if (EF_HIGH(before.x) != EF_HIGH(value.x))
        vtgi_ef_put(chip, EF_PAIR(EF_X_HIGH, EF_HIGH(value.x)));
    if (EF_LOW(before.x) != EF_LOW(value.x))
        vtgi_ef_put(chip, EF_PAIR(EF_X_LOW, value.x));
    if (EF_HIGH(before.y) != EF_HIGH(value.y))
        vtgi_ef_put(chip, EF_PAIR(EF_Y_HIGH, EF_HIGH(value.y)));
    if (EF_LOW(before.y) != EF_LOW(value.y))
        vtgi_ef_put(chip, EF_PAIR(EF_Y_LOW, value.y));
}

void vtgi_ef_clear(vtgx *g)
{
    vtgx_ef9365 *chip = g->board;

    /* No source says what the CBM board's inverter, if it may be on, makes of a clear. */
    if (chip->mode >= VTGX_MODE_INVERT)
        vtgi_ef_set_mode(chip, VTGX_MODE_SET);
    vtgi_ef_command(chip, EF_CLEAR);
}

void vtgi_ef_close(vtgx *g)
{
    vtgi_ef_wait(g->board);
}
