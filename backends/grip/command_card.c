/* Emulations, resets, the screen's size and the use of its memory. */
#include "grip/command.h"

void vtgx_grip_emulation(VTGI_CONTEXT, vtgx_grip_emulation_kind kind)
{
    static const uint8_t codes[] = {GRIP_TVI, GRIP_TVI_COLOR, GRIP_TEK, GRIP_TEK_COLOR};

    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(kind, 0, VTGX_GRIP_TEK_COLOR), "no such emulation") ||
        !vtgi_grip_has(g, kind & 1 ? GRIP_NEEDS_COLOR : 0))
        return;
    if (kind >= VTGX_GRIP_TEK) {
        vtgi_grip_emulate(g, codes[kind]);
        return;
    }
    vtgi_grip_switch(g, GRIP_COLOR_CONSOLE, kind == VTGX_GRIP_TVI_COLOR);
    vtgi_grip_console(g);
}

void vtgi_grip_resize(VTGI_CONTEXT, int height)
{
    GRIP->flags &= (uint8_t)~VTGX_GRIP_TALL;
    if (height == GRIP_TALL_HEIGHT)
        GRIP->flags |= VTGX_GRIP_TALL;
    g->info.aspect_y = GRIP->flags & VTGX_GRIP_INTERLACE ? 1 : 2;
    g->info.height = g->info.memory_height = height / g->info.aspect_y;
    g->info.pages = g->driver->page ? (uint8_t)g->info.aspect_y : 1;
    g->info.native &= ~VTGX_FEATURE_BIT(VTGX_FEATURE_PAGES);
    if (g->info.pages > 1)
        g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_PAGES);
    vtgi_grip_forget_pen(g);
    VTGI_PUBLISH_INFO();
    vtgx_reset_window(g);
    vtgx_reset_clip(g);
    vtgx_cell_font(g, 0, 0);
}

static void set_up_again(VTGI_CONTEXT)
{
    uint8_t flags = GRIP->flags;

    vtgi_grip_set_up(g);
    if (flags & VTGX_GRIP_COLOR)
        vtgi_grip_default_hues(g);
    vtgi_grip_resize(g, flags & VTGX_GRIP_TALL ? GRIP_TALL_HEIGHT : GRIP_HEIGHT);
}

void vtgx_grip_reset(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    if (GRIP_MAY_RESET(g)) {
        vtgi_grip_command(g, GRIP_RESET);
        vtgi_grip_await_reset(g);
    }
    set_up_again(g);
}

void vtgx_grip_interlace(VTGI_CONTEXT, int interlaced)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    if (!(GRIP->flags & GRIP_IS_5) && !GRIP_MAY_RESET(g) &&
        !(GRIP->flags & VTGX_GRIP_INTERLACE) != !interlaced) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED,
                  "changing interlace at a baud rate that a reset undoes");
        return;
    }
    GRIP->flags &= (uint8_t)~VTGX_GRIP_INTERLACE;
    if (interlaced)
        GRIP->flags |= VTGX_GRIP_INTERLACE;
    if (!(GRIP->flags & GRIP_IS_5)) {
        set_up_again(g);
        return;
    }
    if (vtgi_grip_switch(g, GRIP_DRAWING_BEHIND, 0)) {
        vtgi_grip_switch(g, GRIP_HIDDEN, 0);
        vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(GRIP_WRITE_FRONT));
    }
    vtgi_grip_command_with(g, GRIP_RESOLUTION, GRIP_DIGIT(interlaced != 0));
    GRIP->switches &= (uint8_t) ~(GRIP_PATTERN_LOADED | GRIP_PAGE_1_CLEARED | GRIP_SHOWING_PAGE_1);
    if (interlaced && GRIP->charset == GRIP_GREEK)
        GRIP->charset = GRIP_UNKNOWN;
    vtgi_grip_resize(g, vtgi_grip_address_height(g));
}

void vtgx_grip_origin(VTGI_CONTEXT, int height)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_5) ||
        !GRIP_CHECK(g,
                    GRIP_WITHIN(height, GRIP_ORIGIN_STEP, GRIP_TALL_HEIGHT) &&
                        !(height & (GRIP_ORIGIN_STEP - 1)),
                    "the origin must be 16 to 576 in steps of 16"))
        return;
    if (!GRIP_IN_TEK(g))
        vtgi_grip_enter_tek(g);
    vtgi_grip_escape(g, GRIP_ORIGIN);
    vtgi_send(g, (uint8_t)(GRIP_BIAS + height / GRIP_ORIGIN_STEP));
    vtgi_grip_resize(g, height);
}

void vtgx_grip_memory(VTGI_CONTEXT, vtgx_grip_memory_use use)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(use, 0, VTGX_GRIP_SWAP_BANKS), "no such use of memory") ||
        !vtgi_grip_has(g, use == VTGX_GRIP_SWAP_BANKS ? GRIP_NEEDS_5 : GRIP_NEEDS_PAGES))
        return;
    vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(use));
    vtgi_grip_forget_pen(g);
    if (use == VTGX_GRIP_SWAP_PAGES) {
        GRIP->switches ^= GRIP_SHOWING_PAGE_1;
    } else if (use != VTGX_GRIP_SWAP_BANKS) {
        vtgi_grip_switch(g, GRIP_HIDDEN, use == VTGX_GRIP_SPOOLER_DARK || use == VTGX_GRIP_DARK);
        vtgi_grip_switch(g, GRIP_DRAWING_BEHIND, use == VTGX_GRIP_BACK_PAGE);
    }
    /* What the program puts on the second page is its own; what the spooler leaves is not. */
    if (use != VTGX_GRIP_DARK && use != VTGX_GRIP_FRONT_PAGE)
        vtgi_grip_switch(g, GRIP_PAGE_1_CLEARED, use > VTGX_GRIP_SPOOLER_DARK);
}

void vtgx_grip_test_picture(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    vtgi_grip_command(g, GRIP_TEST_PICTURE);
    vtgi_grip_forget_pen(g);
}
