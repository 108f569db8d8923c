/*
 * Colours. The GDC writes the same bit to every plane that the colour mask enables, so a colour
 * takes two passes: one sets its planes and one clears the others. The second is left out while
 * nothing has been drawn in those others.
 */
#include "chip.h"

void vtgi_vis3_ink(vtgx_vis3 *board, unsigned ink)
{
    uint8_t changes = (uint8_t)(board->ink ^ ink);

    board->ink = (uint8_t)ink;
    if (changes & VIS3_ALL_PLANES) {
        vtgi_vis3_settle(board);
        VIS3_OUT(board, VIS3_COLOR_MASK, ink & VIS3_ALL_PLANES);
    } else if (changes) {
        vtgi_vis3_command(board, GDC_WDAT | (ink & GDC_MODE_BITS));
    }
}

void vtgi_vis3_first_pass(vtgx *g)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    uint8_t mode = g->mode;
    uint8_t planes = (uint8_t)(g->color << 4);
    uint8_t first = VIS3_ALL_PLANES | GDC_CLEAR;
    uint8_t second = 0;

    if (mode != VTGX_MODE_ERASE) {
        board->used_planes |= planes;
        first = planes | GDC_COMPLEMENT;
        if (mode != VTGX_MODE_INVERT) {
            first = planes | GDC_SET;
            if (board->used_planes != planes)
                second = (planes ^ VIS3_ALL_PLANES) | GDC_CLEAR;
            if (mode == VTGX_MODE_REPLACE) {
                first = board->used_planes | GDC_REPLACE;
            } else if (second == board->ink) {
                /* Beginning with the pass that the last figure ended on halves the switches. */
                second = first;
                first = board->ink;
            }
        }
    }
    board->next_ink = second;
    vtgi_vis3_ink(board, first);
}

uint8_t vtgi_vis3_next_pass(vtgx_vis3 *board)
{
    if (!board->next_ink)
        return 0;
    vtgi_vis3_ink(board, board->next_ink);
    board->next_ink = 0;
    return 1;
}
