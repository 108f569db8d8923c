/* Access to the chip's registers through the driver's copy of them. */
#include "ef9365/chip.h"

#include <string.h>

void vtgi_ef_wait(vtgx_ef9365 *chip)
{
    if (chip->busy) {
        chip->busy = 0;
        chip->link->poll(chip->link, chip->base, EF_READY, EF_READY);
    }
}

void vtgi_ef_put(vtgx_ef9365 *chip, uint8_t offset, uint8_t value)
{
    vtgi_ef_wait(chip);
    chip->link->write(chip->link, chip->base + offset, value);
}

void vtgi_ef_command(vtgx_ef9365 *chip, uint8_t command)
{
    vtgi_ef_put(chip, EF_COMMAND, command);
    chip->busy = 1;
}

vtgx_ef9365 *vtgi_ef_attach(vtgx *g, unsigned base)
{
    vtgx_ef9365 *chip = g->board;

    memset(chip, 0, sizeof *chip);
    chip->link = g->link;
    chip->base = base;
    chip->size = EF_SMALLEST_SIZE;
    /* At power-on the chip may be in the middle of anything. */
    chip->busy = 1;
    return chip;
}

void vtgi_ef_reset(vtgx_ef9365 *chip)
{
    vtgi_ef_command(chip, EF_RESET);
    vtgi_ef_put(chip, EF_CTRL1, EF_DOWN | EF_PEN);
}

void vtgi_ef_set_mode(vtgx_ef9365 *chip, uint8_t mode)
{
    uint8_t before = chip->mode;

    if (mode == before)
        return;
    chip->mode = mode;
    if (mode == VTGX_MODE_ERASE)
        vtgi_ef_put(chip, EF_CTRL1, EF_DOWN);
    else if (before == VTGX_MODE_ERASE)
        vtgi_ef_put(chip, EF_CTRL1, EF_DOWN | EF_PEN);
    if (chip->mode_changed)
        chip->mode_changed(chip);
}

void vtgi_ef_set_style(vtgx_ef9365 *chip, uint8_t style)
{
    if (style != chip->style) {
        chip->style = style;
        vtgi_ef_put(chip, EF_CTRL2, style);
    }
}

vtgx_ef9365 *vtgi_ef_begin(vtgx *g, uint8_t style)
{
    vtgx_ef9365 *chip = g->board;

    vtgi_ef_set_mode(chip, g->mode);
    vtgi_ef_set_style(chip, style);
    return chip;
}

static void put_coordinate(vtgx_ef9365 *chip, int *copy, uint8_t high_offset, int value)
{
    unsigned changed = *copy ^ value;

    *copy = value;
    if (changed >> 8)
        vtgi_ef_put(chip, high_offset, (uint8_t)((unsigned)value >> 8));
    if ((uint8_t)changed)
        vtgi_ef_put(chip, high_offset + 1, (uint8_t)value);
}

void vtgi_ef_move(vtgx_ef9365 *chip, int x, int y)
{
    put_coordinate(chip, &chip->at.x, EF_X_HIGH, x);
    put_coordinate(chip, &chip->at.y, EF_Y_HIGH, y);
}

void vtgi_ef_clear(vtgx *g)
{
    vtgx_ef9365 *chip = g->board;

    /* No source says what the CBM board's inverter makes of a clear. */
    if (chip->mode == VTGX_MODE_INVERT)
        vtgi_ef_set_mode(chip, VTGX_MODE_SET);
    vtgi_ef_command(chip, EF_CLEAR);
}

void vtgi_ef_close(vtgx *g)
{
    vtgi_ef_wait(g->board);
}
