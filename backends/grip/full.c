/* What the full drivers of both cards add to the start and the end. */
#include "grip/grip.h"

#define HAS(feature) VTGX_FEATURE_BIT(VTGX_FEATURE_##feature)

#define ALWAYS (HAS(LINE) | HAS(DASH) | HAS(BOARD_FONT) | HAS(PUT_BLOCK) | HAS(ERASE) | HAS(SHOW))

#if VTGI_SMALL_MACHINE
#define declare_color(g) declare_color()
#endif

static void declare_color(VTGI_CONTEXT)
{
    g->info.colors = GRIP->flags & VTGX_GRIP_TWO_CARDS ? 128 : 16;
    g->info.native |= HAS(COLOR) | HAS(PALETTE);
    g->info.palette_bits = 12;
    if (g->link->receive)
        g->info.emulated = HAS(INVERT);
    vtgi_grip_default_hues(g);
}

void vtgi_grip_declare_full(VTGI_CONTEXT)
{
    g->info.native |= ALWAYS;
    if (g->link->receive)
        g->info.native |= HAS(READBACK) | HAS(LOCATOR) | HAS(KEYS);
    if (!(GRIP->flags & VTGX_GRIP_INTERLACE)) {
        g->info.pages = 2;
        g->info.native |= HAS(PAGES);
    }
    if (GRIP->flags & VTGX_GRIP_COLOR) {
        g->info.native &= ~HAS(INVERT);
        declare_color(g);
    }
    VTGI_PUBLISH_INFO();
}

/* Gives back the target channel, to which CP/M may be sending its printer output. */
void vtgi_grip_flush(VTGI_CONTEXT)
{
    if (GRIP->target != GRIP_UNKNOWN)
        vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP->chosen_target);
}

/* Leaves the console as the next program expects it: plain, visible and using the printer. */
void vtgi_grip_close(VTGI_CONTEXT)
{
    if (GRIP->switches & GRIP_DRAWING_BEHIND)
        vtgi_grip_command_with(g, GRIP_PAGES, GRIP_DIGIT(GRIP_WRITE_FRONT));
    GRIP->chosen_target = GRIP_CHANNEL_PRINTER;
    vtgi_grip_flush(g);
    if (GRIP->attributes != GRIP_UNKNOWN)
        vtgi_grip_set_attributes(g, GRIP_PLAIN);
    if (GRIP->charset != GRIP_UNKNOWN)
        vtgi_grip_select_nation(g, 0);
    if (GRIP->plane != GRIP_UNKNOWN)
        vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, 0);
    vtgi_grip_leave(g);
    if (GRIP->switches & GRIP_LINE_GRAPHICS)
        vtgi_grip_escape(g, GRIP_GRAPHICS_OFF);
    if (GRIP->switches & GRIP_HIDDEN)
        vtgi_grip_escape(g, GRIP_DISPLAY_ON);
}
