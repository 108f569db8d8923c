/*
 * Patterned fills. A column or diagonal that is inked right through the 8x8 tile is one stroke
 * across the whole box, which makes hatches and half grey cheap. The rest goes row by row.
 */
#include "terminal.h"

#include <string.h>

#define TILE 8

static uint8_t has_column(uint8_t bits, int x)
{
    return bits & (uint8_t)(0x80 >> ((uint8_t)x & (TILE - 1)));
}

void vtgi_tek_fill_row(vtgx_tek *tek, const vtgx_box *box, uint8_t bits)
{
    vtgx_point run[2];
    int x = box->x0, last = box->x1;

    run[0].y = run[1].y = box->y0;
    for (; x <= last; ++x) {
        if (!has_column(bits, x))
            continue;
        run[0].x = x;
        while (x != last && has_column(bits, x + 1))
            ++x;
        run[1].x = x;
        vtgi_tek_stroke(tek, run);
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
static void cut_end(const vtgx_box *box, vtgx_point *end, int8_t lean)
{
    int shift = box->x0 - end->x;

    if (shift < 0) {
        shift = box->x1 - end->x;
        if (shift > 0)
            return;
    }
    end->x += shift;
    end->y += lean > 0 ? shift : -shift;
}

static void draw_lines(vtgx_tek *tek, const vtgx_box *box, uint8_t lines, int8_t lean)
{
    int drift = lean * (box->y1 - box->y0);
    int offset = lean * box->y0;
    int x = box->x0, last = box->x1;
    vtgx_point ends[2];

    if (drift > 0)
        x -= drift;
    else
        last -= drift;
    for (; lines && x <= last; ++x) {
        if (!has_column(lines, x - offset))
            continue;
        memcpy(ends, box, sizeof ends);
        ends[0].x = x;
        ends[1].x = x + drift;
        cut_end(box, ends, lean);
        cut_end(box, ends + 1, lean);
        vtgi_tek_stroke(tek, ends);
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
    for (lean = -1; lean <= 1 && row.y1 - row.y0 >= TILE / 2; ++lean)
        draw_lines(tek, box, take_lines(pattern, rest, lean), lean);
    for (; row.y0 <= row.y1; ++row.y0) {
        index = TEK_PATTERN_ROW(row.y0);
        /* One stroke over the lines is cheaper than many between them. */
        if (rest[index])
            vtgi_tek_fill_row(tek, &row, pattern[index] == 0xFF ? 0xFF : rest[index]);
    }
}
