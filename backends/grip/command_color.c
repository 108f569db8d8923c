/* Colour indices, hues, blinking and planes. */
#include "grip/command.h"

#define INVERTED_PLANE 0x10

static uint8_t check_color(VTGI_CONTEXT, int color)
{
    return vtgi_grip_has(g, GRIP_NEEDS_COLOR) &&
           GRIP_CHECK(g, color >= 0 && color < g->info.colors, "the card has no such colour");
}

/* The code for a transparent colour is the one before that for an opaque one. */
static void choose_color(VTGI_CONTEXT, uint8_t code, uint8_t *setting, uint8_t color,
                         int transparent)
{
    *setting = transparent ? GRIP_UNKNOWN : GRIP_CARD_INDEX(color);
    vtgi_grip_disturb(g);
    vtgi_grip_escape(g, transparent ? code - 1 : code);
    vtgi_send(g, transparent ? (uint8_t)(GRIP_BIAS + (color >> 1)) : *setting);
}

void vtgx_grip_foreground(VTGI_CONTEXT, int color, int transparent)
{
    VTGI_ENTER();
    if (check_color(g, color))
        choose_color(g, GRIP_FOREGROUND, &GRIP->foreground, (uint8_t)color, transparent);
}

void vtgx_grip_background(VTGI_CONTEXT, int color, int transparent)
{
    VTGI_ENTER();
    if (check_color(g, color))
        choose_color(g, GRIP_BACKGROUND, &GRIP->background, (uint8_t)color, transparent);
}

static uint8_t check_hue(VTGI_CONTEXT, int color, int levels)
{
    return check_color(g, color) &&
           GRIP_CHECK(g, GRIP_WITHIN(levels, 0, 15), "a hue's levels are 0 to 15");
}

void vtgx_grip_hue(VTGI_CONTEXT, int color, int red, int green, int blue)
{
    VTGI_ENTER();
    if (check_hue(g, color, red | green | blue))
        vtgi_grip_set_hue(g, (uint8_t)color, (unsigned)(red << 8 | green << 4 | blue));
}

/*
 * The command for colours 0 and 1 would begin with the whole of "stop all blinking". A single
 * colour card ignores the planes of a second, so the same entries have other indices too.
 */
void vtgx_grip_blink(VTGI_CONTEXT, int color, int red, int green, int blue)
{
    VTGI_ENTER();
    if (!check_hue(g, color, red | green | blue))
        return;
    if (color < 2 && g->info.colors > GRIP_HUES)
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "blinking colour 0 or 1 with two colour cards");
    else
        vtgi_grip_send_hue(g, GRIP_BLINK, (uint8_t)(color < 2 ? color + GRIP_HUES : color),
                           (unsigned)(red << 8 | green << 4 | blue));
}

void vtgx_grip_default_hues(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (vtgi_grip_has(g, GRIP_NEEDS_COLOR))
        vtgi_grip_default_hues(g);
}

void vtgx_grip_stop_blinking(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (vtgi_grip_has(g, GRIP_NEEDS_COLOR))
        vtgi_grip_reload_hues(g);
}

void vtgx_grip_plane(VTGI_CONTEXT, int plane, int inverted)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(plane, 0, 6) && 1 << plane < g->info.colors,
                    "the card has no such plane"))
        return;
    GRIP->chosen_plane = (uint8_t)(inverted ? plane | INVERTED_PLANE : plane);
    vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, GRIP->chosen_plane);
}
