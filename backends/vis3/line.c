/* Solid and dashed lines. */
#include "chip.h"

/* The GDC starts every figure at bit 0 of its pattern. */
static unsigned pattern_of(const vtgx_segment *segment)
{
    unsigned bit = 0x8000U >> (segment->phase & 15);
    unsigned pattern = 0;
    uint8_t left;

    for (left = 16; left; left--) {
        pattern >>= 1;
        if (segment->dash & bit)
            pattern |= 0x8000U;
        bit = bit == 1 ? 0x8000U : bit >> 1;
    }
    return pattern;
}

int vtgi_vis3_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    vtgi_vis3_figure figure;
    unsigned pattern;

    if (!vtgi_vis3_line_figure(&figure, segment))
        return 0;
    if (segment->dash == VTGX_DASH_SOLID) {
        vtgi_vis3_solid_lines(board);
        vtgi_vis3_draw(g, &figure);
        return 1;
    }
    pattern = pattern_of(segment);
    board->tile[0] = (uint8_t)pattern;
    board->tile[1] = (uint8_t)(pattern >> 8);
    vtgi_vis3_first_pass(g);
    do {
        /* NEC says that the pattern outlasts a figure and MAME that it does not: this suits both.
         */
        vtgi_vis3_command(board, GDC_PRAM + GDC_TILE);
        vtgi_vis3_word(board, pattern);
        vtgi_vis3_run(board, &figure);
    } while (vtgi_vis3_next_pass(board));
    return 1;
}
