/* Brings the card from any state to a blank Tektronix screen. */
#include <string.h>

#include "grip/grip.h"

/* In place of the wait after a reset: 100 ms at 9600 baud. */
#define RESET_PADDING 96

#define LEAN_FEATURES                                                                              \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) |                  \
     VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

#if VTGI_SMALL_MACHINE
#define console(g) console()
#define draw_solid(g) draw_solid()
#endif

/* clang-format off */
static const vtgx_info lean_info = {
    "grip4", GRIP_WIDTH, GRIP_HEIGHT, GRIP_WIDTH, GRIP_HEIGHT,
    1, 1,    /* aspect */
    2, 1, 1, /* colours, pages, dot */
    VTGX_TRAIT_DIRECTED_LINES, 0, LEAN_FEATURES, 0};
/* clang-format on */

#if VTGI_SMALL_MACHINE
vtgx_grip vtgi_grip_board[1];
static const vtgi_residence residence = {vtgi_grip_board, sizeof vtgi_grip_board, vtgi_check_link};
#endif

#ifdef __SDCC
VTGI_CHECK_OFFSET(vtgx_grip, flags, 8);
VTGI_CHECK_OFFSET(vtgx_grip, state, 11);
VTGI_CHECK_OFFSET(vtgx_grip, mode, 12);
VTGI_CHECK_OFFSET(vtgx_grip, line_type, 13);
VTGI_CHECK_OFFSET(vtgx_segment, dash, 22);
#endif

/* NULL unless the link is the console. */
static const vtgi_own_link *console(const VTGI_CONTEXT)
{
    const vtgi_own_link *own = VTGI_OWN_LINK(g->link);

    return own && own->wait ? own : NULL;
}

void vtgi_grip_await_reset(VTGI_CONTEXT)
{
    uint8_t count;

    if (g->link->pause && g->link->pause(g->link, GRIP_RESET_MILLISECONDS))
        return;
    for (count = RESET_PADDING; count; --count)
        vtgi_send(g, 0);
    if (console(g))
        console(g)->wait(GRIP_RESET_MILLISECONDS);
}

void vtgi_grip_enter_tek(VTGI_CONTEXT)
{
    if (!(GRIP->flags & VTGX_GRIP_COLOR)) {
        vtgi_grip_emulate(g, GRIP_TEK);
        return;
    }
    vtgi_grip_emulate(g, GRIP_TEK_COLOR);
    if (GRIP->background) {
        GRIP->background = 0;
        vtgi_grip_escape(g, GRIP_BACKGROUND);
        vtgi_send(g, 0);
    }
}

void vtgi_grip_clear(VTGI_CONTEXT)
{
    vtgi_grip_enter_tek(g);
    vtgi_grip_escape(g, GRIP_FF);
    vtgi_grip_forget_pen(g);
}

static void draw_solid(VTGI_CONTEXT)
{
    if (GRIP->line_type != GRIP_SOLID)
        vtgi_grip_escape(g, GRIP->line_type = GRIP_SOLID);
    if (GRIP->mode != GRIP_DRAW)
        vtgi_send(g, GRIP->mode = GRIP_DRAW);
}

void vtgi_grip_leave(VTGI_CONTEXT)
{
    if (GRIP->line_type != GRIP_SOLID || GRIP->mode != GRIP_DRAW)
        vtgi_grip_enter_tek(g);
    draw_solid(g);
    vtgi_grip_emulate(g, GRIP_TVI);
}

/*
 * Choosing the resolution resets 4.1, but on 4.53 and 5.53 it only clears the screen, and some
 * settings outlast even the power. So nothing is taken for granted.
 */
void vtgi_grip_set_up(VTGI_CONTEXT)
{
    uint8_t flags = GRIP->flags;

    memset(GRIP, 0, offsetof(vtgx_grip, key_count));
    GRIP->flags = flags;
    memset(&GRIP->foreground, GRIP_UNKNOWN,
           offsetof(vtgx_grip, chosen_target) - offsetof(vtgx_grip, foreground));
    GRIP->source = 0;
    GRIP->rows = GRIP_DEFAULT_ROWS;
    GRIP->columns = GRIP_DEFAULT_COLUMNS;
    GRIP->spacing = GRIP_DEFAULT_SPACING;

    if ((flags & GRIP_IS_5) || GRIP_MAY_RESET(g)) {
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
    vtgi_grip_enter_tek(g);
    draw_solid(g);
    if (flags & GRIP_IS_5) {
        vtgi_grip_escape(g, GRIP_ORIGIN);
        vtgi_send(g, flags & VTGX_GRIP_TALL ? GRIP_BIAS + GRIP_TALL_HEIGHT / GRIP_ORIGIN_STEP
                                            : GRIP_BIAS + GRIP_HEIGHT / GRIP_ORIGIN_STEP);
    }
    vtgi_grip_clear(g);
}

void vtgi_grip_start(VTGI_CONTEXT, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                     uint8_t flags)
{
    VTGI_LOCAL vtgx_info info;

    memcpy(&info, &lean_info, sizeof info);
    if (flags & VTGX_GRIP_TWO_CARDS)
        flags |= VTGX_GRIP_COLOR;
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
    VTGI_INIT(driver, &info, board, link, &residence);
    GRIP->flags = flags;
    if (console(g))
        GRIP->flags |= VTGX_GRIP_7_BITS;
    if (GRIP_IS_LIVE(g->link))
        GRIP->line = GRIP_USUAL_PIECE;
    vtgi_grip_set_up(g);
}
