/*
 * The chip has no fill patterns, but hatches, grids and the chequerboard are made of whole lines,
 * and a vector costs no more than a dot.
 */
#include "ef9365/chip.h"

#define SIDE 8
/* Below this height a line has too few dots to pay. */
#define LOWEST_BOX 4
#define SLANTS 3

static uint8_t rotate(uint8_t bits, int8_t slant)
{
    if (slant > 0)
        return (uint8_t)(bits >> 1 | bits << 7);
    return slant ? (uint8_t)(bits << 1 | bits >> 7) : bits;
}

/*
 * Returns the dots of row 0 whose whole line is inked, where a line moves `slant` to the right
 * for each row up. Takes these lines out of `left`.
 */
static uint8_t find_lines(const uint8_t *pattern, uint8_t *left, int8_t slant)
{
    uint8_t lines = 0xFF, row = SIDE;

    do
        lines = rotate(lines & pattern[--row], slant);
    while (row);
    row = SIDE;
    do {
        left[--row] &= (uint8_t)~lines;
        lines = rotate(lines, slant);
    } while (row);
    return lines;
}

/* Draws upwards from (x, y) to the box's edge, if one of `lines` passes there. */
static void draw_line(vtgx_ef9365 *chip, const vtgx_box *box, int x, int y, int8_t slant,
                      uint8_t lines)
{
    int rise = box->y1 - y, x1 = x, foot = x;

    if (slant) {
        int room = slant > 0 ? box->x1 - x : x - box->x0;

        if (rise > room)
            rise = room;
        x1 += slant > 0 ? rise : -rise;
        foot -= slant > 0 ? y : -y;
    }
    if ((uint8_t)(lines << ((uint8_t)foot & (SIDE - 1))) & 0x80)
        vtgi_ef_vector(chip, x, y, x1, y + rise);
}

static void draw_lines(vtgx_ef9365 *chip, const vtgx_box *box, int8_t slant, uint8_t lines)
{
    int i;

    for (i = box->x0; i <= box->x1; ++i)
        draw_line(chip, box, i, box->y0, slant, lines);
    for (i = box->y1; slant && i > box->y0; --i)
        draw_line(chip, box, slant > 0 ? box->x0 : box->x1, i, slant, lines);
}

uint8_t vtgi_ef_hatch(vtgx_ef9365 *chip, const vtgx_box *box, const uint8_t *pattern)
{
    uint8_t left[SIDE], lines[SLANTS];
    uint8_t i, any_left = 0;
    int y;

    /* Crossing lines would be inverted twice. */
    if (chip->mode == VTGX_MODE_INVERT || box->y1 - box->y0 < LOWEST_BOX)
        return 0;
    for (i = 0; i < SIDE; ++i)
        left[i] = pattern[i] == 0xFF ? 0 : pattern[i];
    for (i = 0; i < SLANTS; ++i) {
        uint8_t row;

        lines[i] = find_lines(pattern, left, (int8_t)(i - 1));
        any_left = 0;
        for (row = 0; row < SIDE; ++row)
            any_left |= left[row];
        if (!any_left)
            break;
    }
    if (any_left)
        return 0;
    do
        draw_lines(chip, box, (int8_t)(i - 1), lines[i]);
    while (i--);
    for (y = box->y0; y <= box->y1; ++y)
        if (pattern[~(unsigned)y & (SIDE - 1)] == 0xFF)
            vtgi_ef_vector(chip, box->x0, y, box->x1, y);
    return 1;
}
