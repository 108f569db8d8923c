/* Blanking and the two pages. */
#include "grip/grip.h"

/* Of the two ways to blank, only the console's also works with interlace or on the back page. */
void vtgi_grip_show(vtgx *g, uint8_t visible)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (!(board->switches & GRIP_HIDDEN) == (visible != 0))
        return;
    board->switches ^= GRIP_HIDDEN;
    vtgi_grip_emulate(g, GRIP_TVI);
    vtgi_grip_escape(g, visible ? GRIP_DISPLAY_ON : GRIP_DISPLAY_OFF);
}

/* Flips one of the two page switches, if it is not as wanted. */
static void flip(vtgx *g, uint8_t which, uint8_t wanted)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t choice = wanted ? GRIP_WRITE_BACK : GRIP_WRITE_FRONT;

    if (!(board->switches & which) == !wanted)
        return;
    board->switches ^= which;
    if (which == GRIP_SHOWING_PAGE_1)
        choice = GRIP_SWAP_PAGES;
    else
        board->switches &= (uint8_t)~GRIP_HIDDEN; /* choosing a page lights the screen */
    vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(choice));
    vtgi_grip_forget_pen(board);
}

void vtgi_grip_page(vtgx *g, uint8_t drawn, uint8_t shown)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t visible = !(board->switches & GRIP_HIDDEN);

    /* Until now the second page may have been the spooler's. */
    if ((drawn || shown) && !(board->switches & GRIP_PAGE_1_CLEARED)) {
        board->switches |= GRIP_PAGE_1_CLEARED;
        flip(g, GRIP_DRAWING_BEHIND, 1);
        vtgi_grip_clear(g);
    }
    flip(g, GRIP_SHOWING_PAGE_1, shown);
    flip(g, GRIP_DRAWING_BEHIND, drawn != shown);
    vtgi_grip_show(g, visible);
}
