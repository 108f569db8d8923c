/*
 * The card's generators. The manual leaves these open, and they are assumed here: vectors step as
 * the reference does, with both ends; each vector and each row of an area starts the line mask
 * afresh; patterns are tiled from the screen's corner; a triangle covers its edges' vectors.
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "grip/host/card.h"

enum {
    FULL_SPRAY = 15
};

typedef struct brush {
    grip_card *card;
    grip_ink inks[2]; /* for gaps and for ink */
    unsigned mask;
    const uint8_t *pattern;
    int rows; /* that addresses can reach */
} brush;

typedef struct span {
    int left, right;
} span;

int vtgi_grip_address_row(const grip_card *card, int y)
{
    int top = (int)card->now.origin - 1;

    return card->now.interlaced ? top - y : top / 2 - y / 2;
}

static brush take_brush(grip_card *card)
{
    uint8_t mode = card->now.plotter.write_mode;
    const uint8_t *mask = card->ram + (GRIP_LINE_MASK_ADDRESS - GRIP_RAM_START);

    return (brush){card,
                   {vtgi_grip_mode_ink(card, mode, false), vtgi_grip_mode_ink(card, mode, true)},
                   (unsigned)(mask[0] | mask[1] << 8),
                   vtgi_grip_glyph(card, GRIP_PATTERN_CHARACTER),
                   vtgi_grip_address_row(card, 0) + 1};
}

static bool is_lit(const brush *with, int x, int row, unsigned step)
{
    grip_tek *tek = &with->card->now.plotter;

    if (tek->texture == TEXTURE_MASK)
        return with->mask << step % 16 & 0x8000;
    if (tek->texture == TEXTURE_PATTERN)
        return with->pattern[row % vtgi_grip_cell_rows(with->card)] >> x % GRIP_BLOCK & 1;
    tek->random = (uint32_t)((tek->random * UINT64_C(1664525) + 1013904223) & UINT32_MAX);
    return (tek->random >> 16) % FULL_SPRAY < tek->spray;
}

static bool is_inside(const brush *with, int x, int row)
{
    return x >= 0 && x < GRIP_WIDTH && row >= 0 && row < with->rows;
}

static void apply(uint8_t *pixel, grip_ink ink)
{
    *pixel = (*pixel & ink.keep) ^ ink.flip;
}

static void paint_span(const brush *with, int row, span run)
{
    if (run.right >= GRIP_WIDTH)
        run.right = GRIP_WIDTH - 1;
    if (!is_inside(with, run.left, row) || run.left > run.right)
        return;
    uint8_t *pixels = vtgi_grip_drawing_row(with->card, row);
    bool solid = with->card->now.plotter.texture == TEXTURE_MASK && with->mask == VTGX_DASH_SOLID;

    if (solid && !with->inks[1].keep)
        memset(pixels + run.left, with->inks[1].flip, (size_t)(run.right - run.left) + 1);
    else
        for (int x = run.left; x <= run.right; x++)
            apply(pixels + x, with->inks[solid || is_lit(with, x, row, (unsigned)(x - run.left))]);
}

void vtgi_grip_paint_point(grip_card *card, vtgx_point at)
{
    brush with = take_brush(card);
    int row = vtgi_grip_address_row(card, at.y);

    if (is_inside(&with, at.x, row))
        apply(vtgi_grip_drawing_row(card, row) + at.x, with.inks[1]);
}

/* Its points are pixels: y is a row. */
typedef struct vector {
    vtgx_point at;
    vtgx_point along, aside; /* one step on the longer axis, and one on the other */
    int length, drift;       /* its extents on those axes */
    int step, remainder;
} vector;

/* Halfway between two pixels, a vector takes the one nearer its left or lower end. */
static vector begin_vector(const grip_card *card, vtgx_point from, vtgx_point to)
{
    vtgx_point start = {from.x, vtgi_grip_address_row(card, from.y)};
    int right = to.x - from.x, down = vtgi_grip_address_row(card, to.y) - start.y;
    vtgx_point level = {right < 0 ? -1 : 1, 0}, upright = {0, down > 0 ? 1 : -1};

    if (abs(down) > abs(right))
        return (vector){
            start, upright, level, abs(down), abs(right), 0, (abs(down) - (down < 0)) / 2};
    return (vector){
        start, level, upright, abs(right), abs(down), 0, (abs(right) - (right > 0)) / 2};
}

static bool step_vector(vector *line)
{
    if (line->step++ == line->length)
        return false;
    line->at.x += line->along.x;
    line->at.y += line->along.y;
    line->remainder += line->drift;
    if (line->remainder >= line->length) {
        line->remainder -= line->length;
        line->at.x += line->aside.x;
        line->at.y += line->aside.y;
    }
    return true;
}

void vtgi_grip_paint_vector(grip_card *card, vtgx_point from, vtgx_point to)
{
    brush with = take_brush(card);
    vector line = begin_vector(card, from, to);

    do {
        if (is_inside(&with, line.at.x, line.at.y))
            apply(vtgi_grip_drawing_row(card, line.at.y) + line.at.x,
                  with.inks[is_lit(&with, line.at.x, line.at.y, (unsigned)line.step)]);
    } while (step_vector(&line));
}

void vtgi_grip_paint_block(grip_card *card, vtgx_point from, vtgx_point to)
{
    brush with = take_brush(card);
    span across = from.x < to.x ? (span){from.x, to.x} : (span){to.x, from.x};
    int top = vtgi_grip_address_row(card, from.y > to.y ? from.y : to.y);
    int bottom = vtgi_grip_address_row(card, from.y > to.y ? to.y : from.y);

    for (int row = top; row <= bottom; row++)
        paint_span(&with, row, across);
}

void vtgi_grip_paint_triangle(grip_card *card, const vtgx_point *corners)
{
    brush with = take_brush(card);
    span spans[GRIP_TALL_HEIGHT];

    for (int row = 0; row < GRIP_TALL_HEIGHT; row++)
        spans[row] = (span){INT_MAX, -1};
    for (int edge = 0; edge < 3; edge++) {
        vector line = begin_vector(card, corners[edge], corners[(edge + 1) % 3]);

        do {
            if (!is_inside(&with, 0, line.at.y))
                continue;
            span *run = &spans[line.at.y];

            run->left = line.at.x < run->left ? line.at.x : run->left;
            run->right = line.at.x > run->right ? line.at.x : run->right;
        } while (step_vector(&line));
    }
    for (int row = 0; row < with.rows; row++)
        paint_span(&with, row, spans[row]);
}

/* Turns `run` into the first stretch of `row` without a border that touches it, if there is one. */
static bool find_span(const brush *with, int row, span *run)
{
    if (!is_inside(with, run->left, row))
        return false;
    const uint8_t *pixels = vtgi_grip_drawing_row(with->card, row);
    int x = run->left;

    while (x <= run->right && vtgi_grip_in_plane(with->card, pixels[x]))
        x++;
    if (x > run->right)
        return false;
    *run = (span){x, x};
    while (run->left > 0 && !vtgi_grip_in_plane(with->card, pixels[run->left - 1]))
        run->left--;
    while (run->right < GRIP_WIDTH - 1 && !vtgi_grip_in_plane(with->card, pixels[run->right + 1]))
        run->right++;
    return true;
}

/* One stretch a row, up and then down, which is all of an area only if it is convex. */
void vtgi_grip_paint_area(grip_card *card, vtgx_point inside)
{
    brush with = take_brush(card);
    int start = vtgi_grip_address_row(card, inside.y);
    span first = {inside.x, inside.x};

    if (!find_span(&with, start, &first))
        return;
    paint_span(&with, start, first);
    for (int step = -1; step <= 1; step += 2) {
        span run = first;

        for (int row = start + step; find_span(&with, row, &run); row += step)
            paint_span(&with, row, run);
    }
}
