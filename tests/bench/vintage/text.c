#include "bench.h"

static void text(void)
{
    EACH vtgx_text(g, x, y, PANGRAM);
}

static void text_one(void)
{
    EACH vtgx_text(g, x, y, "A");
}

static void text_board(void)
{
    vtgx_board_font(g, 0, 0);
    text();
}

static void text_large(void)
{
    vtgx_cell_font(g, 0, 16);
    EACH vtgx_text(g, x, y, "Sales 1984");
}

static void text_upwards(void)
{
    vtgx_text_angle(g, 900);
    EACH vtgx_text(g, x, y, "Sales 1984");
}

static void text_aligned(void)
{
    vtgx_board_font(g, 0, 0);
    vtgx_text_align(g, VTGX_ALIGN_RIGHT, VTGX_ALIGN_MIDDLE);
    EACH vtgx_text(g, x, y, "12.5");
}

static void text_stroke(void)
{
    vtgx_stroke_font(g, 0, 16);
    EACH vtgx_text(g, x - 110, y, PANGRAM);
}

static void text_turned(void)
{
    vtgx_stroke_font(g, 0, 16);
    vtgx_text_angle(g, 300);
    EACH vtgx_text(g, x, y, "Sales 1984");
}

void (*const cases[])(void) = {text,         text_one,     text_board,  text_large,
                               text_upwards, text_aligned, text_stroke, text_turned};
