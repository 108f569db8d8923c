/* What the full drivers of both cards add to the start and the end. */
#include "grip/grip.h"

#define HAS(feature) VTGX_FEATURE_BIT(VTGX_FEATURE_##feature)

#define ALWAYS (HAS(LINE) | HAS(DASH) | HAS(BOARD_FONT) | HAS(PUT_BLOCK) | HAS(ERASE) | HAS(SHOW))

void vtgi_grip_start_full(vtgx *g, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                          uint8_t flags)
{
    vtgx_info *info = &g->info;

    if (flags & VTGX_GRIP_TWO_CARDS)
        flags |= VTGX_GRIP_COLOR;
    vtgi_grip_start(g, driver, board, link, flags);
    info->native = link->receive ? ALWAYS | HAS(READBACK) | HAS(LOCATOR) | HAS(KEYS) : ALWAYS;
    if (!(flags & VTGX_GRIP_INTERLACE)) {
        info->pages = 2;
        info->native |= HAS(PAGES);
    }
    if (!(flags & VTGX_GRIP_COLOR)) {
        info->native |= HAS(INVERT);
        return;
    }
    info->colors = flags & VTGX_GRIP_TWO_CARDS ? 128 : 16;
    info->native |= HAS(COLOR) | HAS(PALETTE);
    info->palette_bits = 12;
    if (link->receive)
        info->emulated = HAS(INVERT);
    vtgi_grip_default_hues(g);
}

/* Gives back the target channel, to which CP/M may be sending its printer output. */
void vtgi_grip_flush(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->target != GRIP_UNKNOWN)
        vtgi_grip_choose(g, GRIP_TARGET, &board->target, board->chosen_target);
}

/* The console is left as the next program expects it: plain, visible and printing on the printer.
 */
void vtgi_grip_close(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->switches & GRIP_DRAWING_BEHIND)
        vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(GRIP_WRITE_FRONT));
    board->chosen_target = GRIP_CHANNEL_PRINTER;
    vtgi_grip_flush(g);
    if (board->attributes != GRIP_UNKNOWN)
        vtgi_grip_set_attributes(g, GRIP_PLAIN);
    if (board->charset != GRIP_UNKNOWN)
        vtgi_grip_select_nation(g, 0);
    if (board->plane != GRIP_UNKNOWN)
        vtgi_grip_choose(g, GRIP_PLANE, &board->plane, 0);
    vtgi_grip_leave(g);
    if (board->switches & GRIP_LINE_GRAPHICS)
        vtgi_grip_escape(g, GRIP_GRAPHICS_OFF);
    if (board->switches & GRIP_HIDDEN)
        vtgi_grip_escape(g, GRIP_DISPLAY_ON);
}
