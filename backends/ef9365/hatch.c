/*
 * The chip has no fill patterns, but hatches and the chequerboard are made of whole lines, and a
 * vector costs no more than a dot. A line moves `slant` (-1, 0 or 1) to the right for each row up.
 */
#include "ef9365/chip.h"

VTGI_HOT;

#define SIDE 8
/* In a lower box a line has too few dots to pay. */
#define LEAST_RISE 4

#define TURNED_LEFT(row) ((uint8_t)((row) << 1 | (row) >> 7))

/* Whether each row of the pattern is the one below it, moved by the slant. */
static uint8_t has_slant(const uint8_t *pattern, int slant)
{
    VTGI_LOCAL uint8_t row, above, below;

    for (row = 1; row != SIDE; ++row) {
        above = *pattern;
        below = *++pattern;
        if (slant > 0)
            above = TURNED_LEFT(above);
        if (slant < 0)
            below = TURNED_LEFT(below);
        if (above != below)
            return 0;
    }
    return 1;
}

/* Moves `x` to the box's side if it lies beyond, and gives how far that was. */
static int bring_within(int *x, const vtgx_box *box)
{
    VTGI_LOCAL int was;

    was = *x;
    if (was < box->x0)
        return (*x = box->x0) - was;
    if (box->x1 < was)
        return was - (*x = box->x1);
    return 0;
}

uint8_t vtgi_ef_hatch(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL vtgx_box area, line;
    VTGI_LOCAL int slant, lean, foot, last;
    VTGI_LOCAL uint8_t dots, turns;

    area = *box;
    lean = area.y1 - area.y0;
    if (lean < LEAST_RISE)
        return 0;
    for (slant = 1; !has_slant(pattern, slant); --slant)
        if (slant < 0)
            return 0;
    if (slant <= 0)
        lean = slant ? -lean : 0;
    /* The feet of the lines that cross the box. */
    foot = lean > 0 ? area.x0 - lean : area.x0;
    last = lean < 0 ? area.x1 - lean : area.x1;
    dots = pattern[(uint8_t)~area.y0 & (SIDE - 1)];
    for (turns = (uint8_t)foot & (SIDE - 1); turns; --turns)
        dots = TURNED_LEFT(dots);
    for (; last >= foot; ++foot) {
        dots = TURNED_LEFT(dots);
        if (!(dots & 1))
            continue;
        line.x0 = foot;
        line.y0 = area.y0;
        line.x1 = foot + lean;
        line.y1 = area.y1;
        line.y0 += bring_within(&line.x0, &area);
        line.y1 -= bring_within(&line.x1, &area);
        vtgi_ef_vector(g, &line);
    }
    return 1;
}
