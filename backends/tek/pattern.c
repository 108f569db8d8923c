/*
 * Patterned fills. A column or diagonal that is inked right through the 8x8 tile is one stroke
 * across the whole box, which makes hatches and half grey cheap. The rest goes row by row.
 */
#include "terminal.h"

#include <string.h>

#define TILE 8
#define COLUMN_BIT(x) (0x80 >> ((uint8_t)(x) & (TILE - 1)))

void vtgi_tek_fill_row(vtgx_tek *tek, const vtgx_box *box, uint8_t bits)
{
    vtgi_tek_ends run;
    int x = box->x0;

    run.y0 = run.y1 = box->y0;
    for (; bits && x <= box->x1; ++x) {
        if (!(bits & COLUMN_BIT(x)))
            continue;
        run.x0 = x;
        while (x <= box->x1 && (bits & COLUMN_BIT(x)))
            ++x;
        run.x1 = x - 1;
        vtgi_tek_stroke(tek, &run);
    }
}

/* Where a row's bits land one row up, on lines that move `lean` dots to the right each row. */
static uint8_t climb(uint8_t bits, int8_t lean)
{
    if (lean > 0)
        return (uint8_t)(bits >> 1 | bits << (TILE - 1));
    if (lean < 0)
        return (uint8_t)(bits << 1 | bits >> (TILE - 1));
    return bits;
}

/* Takes the unbroken lines out of `rest`. Returns those not yet drawn, as bits of row 0. */
static uint8_t take_lines(const uint8_t *pattern, uint8_t *rest, int8_t lean)
{
    uint8_t lines = 0xFF, wanted = 0, row;

    for (row = TILE; row--;) {
        lines = climb(lines & pattern[row], lean);
        wanted = climb(wanted | rest[row], lean);
    }
    lines &= wanted;
    for (row = TILE; row--;) {
        rest[row] &= (uint8_t)~lines;
        lines = climb(lines, lean);
    }
    return lines;
}

/* Cuts one end of a diagonal back into the box. */
static void cut_end(const vtgx_box *box, int *x, int *y, int8_t lean)
{
    int shift = *x < box->x0 ? box->x0 - *x : *x > box->x1 ? box->x1 - *x : 0;

    *x += shift;
    *y += lean > 0 ? shift : -shift;
}

static void draw_lines(vtgx_tek *tek, const vtgx_box *box, uint8_t lines, int8_t lean)
{
    int drift = lean * (box->y1 - box->y0);
    int x = drift > 0 ? box->x0 - drift : box->x0;
    int last = drift < 0 ? box->x1 - drift : box->x1;
    vtgi_tek_ends ends;

    for (; lines && x <= last; ++x) {
        if (!(lines & COLUMN_BIT(x - lean * box->y0)))
            continue;
        ends.x0 = x;
        ends.y0 = box->y0;
        ends.x1 = x + drift;
        ends.y1 = box->y1;
        cut_end(box, &ends.x0, &ends.y0, lean);
        cut_end(box, &ends.x1, &ends.y1, lean);
        vtgi_tek_stroke(tek, &ends);
    }
}

void vtgi_tek_fill_pattern(vtgx_tek *tek, const vtgx_box *box, const uint8_t *pattern)
{
    uint8_t rest[TILE];
    vtgx_box row;
    int8_t lean;
    uint8_t index;

    memcpy(rest, pattern, sizeof rest);
    memcpy(&row, box, sizeof row);
    for (lean = -1; lean <= 1 && box->y1 - box->y0 >= TILE / 2; ++lean)
        draw_lines(tek, box, take_lines(pattern, rest, lean), lean);
    for (; row.y0 <= row.y1; ++row.y0) {
        index = TEK_PATTERN_ROW(row.y0);
        /* One stroke over the lines is cheaper than many between them. */
        if (rest[index])
            vtgi_tek_fill_row(tek, &row, pattern[index] == 0xFF ? 0xFF : rest[index]);
    }
}
