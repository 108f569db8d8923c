/*
 * Patterned fills. A column or diagonal that is inked right through the 8x8 tile is one stroke
 * across the whole box, which makes hatches and half grey cheap. The rest goes row by row.
 */
#include "terminal.h"

#include <string.h>

#define TILE 8

#define LEFT_DOT 0x80
#define NEXT_DOT(bits) ((uint8_t)((bits) << 1 | (bits) >> (TILE - 1)))

#if VTGI_SMALL_MACHINE
#define draw_lines(g, ...) draw_lines(__VA_ARGS__)
#endif

/* Turns a pattern's row so that column x is in LEFT_DOT. */
static uint8_t from_column(uint8_t bits, int x)
{
    uint8_t turns;

    for (turns = (uint8_t)x & (TILE - 1); turns; --turns)
        bits = NEXT_DOT(bits);
    return bits;
}

void vtgi_tek_fill_row(VTGI_CONTEXT, const vtgx_box *box, uint8_t bits)
{
    VTGI_LOCAL vtgx_box run;
    VTGI_LOCAL uint8_t ahead, inked;
    VTGI_LOCAL unsigned left;

    run.y0 = run.y1 = box->y0;
    run.x0 = run.x1 = box->x0;
    ahead = from_column(bits, run.x0);
    for (left = (unsigned)(box->x1 - run.x0) + 1; left--; ++run.x1) {
        inked = ahead & LEFT_DOT;
        ahead = NEXT_DOT(ahead);
        if (!inked)
            run.x0 = run.x1 + 1;
        else if (!(ahead & LEFT_DOT) || !left)
            vtgi_tek_stroke(g, &run);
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

/* How far column x must move to lie in the box. */
static int shift_into(const vtgx_box *box, int x)
{
    if (x < box->x0)
        return box->x0 - x;
    return x > box->x1 ? box->x1 - x : 0;
}

static void draw_lines(VTGI_CONTEXT, const vtgx_box *box, uint8_t lines, int8_t lean)
{
    VTGI_LOCAL vtgx_box line;
    VTGI_LOCAL int drift, x, last, shift;

    if (!lines)
        return;
    drift = lean * (box->y1 - box->y0);
    x = drift > 0 ? box->x0 - drift : box->x0;
    last = drift > 0 ? box->x1 : box->x1 - drift;
    for (lines = from_column(lines, x - lean * box->y0); x <= last; ++x, lines = NEXT_DOT(lines)) {
        if (!(lines & LEFT_DOT))
            continue;
        shift = shift_into(box, x);
        line.x0 = x + shift;
        line.y0 = box->y0 + (lean > 0 ? shift : -shift);
        shift = shift_into(box, x + drift);
        line.x1 = x + drift + shift;
        line.y1 = box->y1 + (lean > 0 ? shift : -shift);
        vtgi_tek_stroke(g, &line);
    }
}

void vtgi_tek_fill_pattern(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL uint8_t rest[TILE];
    VTGI_LOCAL vtgx_box row;
    int8_t lean;
    uint8_t index;

    memcpy(rest, pattern, sizeof rest);
    memcpy(&row, box, sizeof row);
    for (lean = -1; lean <= 1 && row.y1 - row.y0 >= TILE / 2; ++lean)
        draw_lines(g, box, take_lines(pattern, rest, lean), lean);
    for (; row.y0 <= row.y1; ++row.y0) {
        index = TEK_PATTERN_ROW(row.y0);
        /* One stroke over the lines is cheaper than many between them. */
        if (rest[index])
            vtgi_tek_fill_row(g, &row, pattern[index] == 0xFF ? 0xFF : rest[index]);
    }
}
