/* Blanking and the two pages. */
#include "grip/grip.h"

#if VTGI_SMALL_MACHINE
#define flip(g, ...) flip(__VA_ARGS__)
#endif

/* Of the two ways to blank, only the console's also works with interlace or on the back page. */
void vtgi_grip_show(VTGI_CONTEXT, uint8_t visible)
{
    if (!(GRIP->switches & GRIP_HIDDEN) == (visible != 0))
        return;
    GRIP->switches ^= GRIP_HIDDEN;
    vtgi_grip_emulate(g, GRIP_TVI);
    vtgi_grip_escape(g, visible ? GRIP_DISPLAY_ON : GRIP_DISPLAY_OFF);
}

/* Flips one of the two page switches, if it is not as wanted. */
static void flip(VTGI_CONTEXT, uint8_t which, uint8_t wanted)
{
    uint8_t choice = wanted ? GRIP_WRITE_BACK : GRIP_WRITE_FRONT;

    if (!(GRIP->switches & which) == !wanted)
        return;
    GRIP->switches ^= which;
    if (which == GRIP_SHOWING_PAGE_1)
        choice = GRIP_SWAP_PAGES;
    else
        GRIP->switches &= (uint8_t)~GRIP_HIDDEN; /* choosing a page lights the screen */
    vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(choice));
    vtgi_grip_forget_pen(g);
}

void vtgi_grip_page(VTGI_CONTEXT, uint8_t drawn, uint8_t shown)
{
    uint8_t visible = !(GRIP->switches & GRIP_HIDDEN);

    /* Until now the second page may have been the spooler's. */
    if ((drawn || shown) && !(GRIP->switches & GRIP_PAGE_1_CLEARED)) {
        GRIP->switches |= GRIP_PAGE_1_CLEARED;
        flip(g, GRIP_DRAWING_BEHIND, 1);
        vtgi_grip_clear(g);
    }
    flip(g, GRIP_SHOWING_PAGE_1, shown);
    flip(g, GRIP_DRAWING_BEHIND, drawn != shown);
    vtgi_grip_show(g, visible);
}
