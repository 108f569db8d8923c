/* Brings the card from any state to a blank Tektronix screen. */
#include <string.h>

#include "core/driver/console.h"
#include "grip/grip.h"

/* In place of the wait after a reset: 100 ms at 9600 baud. */
#define RESET_PADDING 96

#define LEAN_FEATURES                                                                              \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) |                  \
     VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

/* clang-format off */
static const vtgx_info lean_info = {
    "grip4", GRIP_WIDTH, GRIP_HEIGHT, GRIP_WIDTH, GRIP_HEIGHT,
    1, 1,    /* aspect */
    2, 1, 1, /* colours, pages, dot */
    VTGX_TRAIT_DIRECTED_LINES, 0, LEAN_FEATURES, 0};
/* clang-format on */

void vtgi_grip_await_reset(vtgx *g)
{
    vtgx_link *link = g->link;
    const vtgi_console *console = VTGI_CONSOLE_OF(link);
    uint8_t count;

    if (link->pause && link->pause(link, GRIP_RESET_MILLISECONDS))
        return;
    for (count = RESET_PADDING; count; --count)
        vtgi_grip_send(g, 0);
    if (console)
        console->wait(GRIP_RESET_MILLISECONDS);
}

void vtgi_grip_enter(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (!(board->flags & VTGX_GRIP_COLOR)) {
        vtgi_grip_emulate(g, GRIP_TEK);
        return;
    }
    vtgi_grip_emulate(g, GRIP_TEK_COLOR);
    if (board->background) {
        board->background = 0;
        vtgi_grip_escape(g, GRIP_BACKGROUND);
        vtgi_grip_send(g, 0);
    }
}

void vtgi_grip_clear(vtgx *g)
{
    vtgi_grip_enter(g);
    vtgi_grip_escape(g, GRIP_FF);
    vtgi_grip_forget_pen(GRIP_BOARD(g));
}

static void draw_solid(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->line_type != GRIP_SOLID)
        vtgi_grip_escape(g, board->line_type = GRIP_SOLID);
    if (board->mode != GRIP_DRAW)
        vtgi_grip_send(g, board->mode = GRIP_DRAW);
}

void vtgi_grip_leave(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->line_type != GRIP_SOLID || board->mode != GRIP_DRAW)
        vtgi_grip_enter(g);
    draw_solid(g);
    vtgi_grip_emulate(g, GRIP_TVI);
}

/*
 * Choosing the resolution resets 4.1, but on 4.53 and 5.53 it only clears the screen, and some
 * settings outlast even the power. So nothing is taken for granted.
 */
void vtgi_grip_set_up(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t flags = board->flags;

    memset(board, 0, offsetof(vtgx_grip, key_count));
    board->flags = flags;
    memset(&board->foreground, GRIP_UNKNOWN,
           offsetof(vtgx_grip, chosen_target) - offsetof(vtgx_grip, foreground));
    board->source = 0;
    board->rows = GRIP_DEFAULT_ROWS;
    board->columns = GRIP_DEFAULT_COLUMNS;
    board->spacing = GRIP_DEFAULT_SPACING;

    if ((flags & GRIP_IS_5) || GRIP_MAY_RESET(board)) {
        vtgi_grip_command_with(g, GRIP_RESOLUTION, GRIP_DIGIT(flags & VTGX_GRIP_INTERLACE));
        if (!(flags & GRIP_IS_5))
            vtgi_grip_await_reset(g);
    }
    if (flags & VTGX_GRIP_XON_XOFF)
        vtgi_grip_command_with(g, GRIP_SERIAL, GRIP_SERIAL_8N1_XON);
    if (flags & VTGX_GRIP_INTERLACE) {
        vtgi_grip_command(g, GRIP_TVI);
        vtgi_grip_escape(g, GRIP_DISPLAY_ON);
    } else { /* choosing a page lights the screen too */
        vtgi_grip_command_with(g, GRIP_PAGES,
                               GRIP_DIGIT(flags & GRIP_IS_5 ? GRIP_WRITE_FRONT : GRIP_SPOOLER));
    }
    vtgi_grip_command_with(g, GRIP_SPACING, GRIP_DEFAULT_SPACING);
    vtgi_grip_command_with(g, GRIP_STATUS, GRIP_DIGIT(0));
    vtgi_grip_enter(g);
    draw_solid(g);
    if (flags & GRIP_IS_5) {
        vtgi_grip_escape(g, GRIP_ORIGIN);
        vtgi_grip_send(g, flags & VTGX_GRIP_TALL ? GRIP_BIAS + GRIP_TALL_HEIGHT / GRIP_ORIGIN_STEP
                                                 : GRIP_BIAS + GRIP_HEIGHT / GRIP_ORIGIN_STEP);
    }
    vtgi_grip_clear(g);
}

void vtgi_grip_start(vtgx *g, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                     uint8_t flags)
{
    vtgx_info info;

    memcpy(&info, &lean_info, sizeof info);
    if (flags & GRIP_IS_5)
        info.name = "grip5";
    else
        flags &= (uint8_t)~VTGX_GRIP_TALL;
    if (flags & VTGX_GRIP_TALL)
        info.height = GRIP_TALL_HEIGHT;
    if (!(flags & VTGX_GRIP_INTERLACE)) {
        info.height >>= 1;
        info.aspect_y = 2;
    }
    info.memory_height = info.height;
    vtgx_init(g, driver, &info, board, link);
    board->flags = VTGI_CONSOLE_OF(link) ? flags | VTGX_GRIP_7_BITS : flags;
    board->line = GRIP_IS_LIVE(link) ? GRIP_USUAL_PIECE : 0;
    board->key_count = board->early_reply = 0;
    vtgi_grip_set_up(g);
}
