/* The look-up tables of the colour cards. They cannot be read, so the driver keeps a copy. */
#include "grip/grip.h"

#define LEVEL_STEP 17

#if VTGI_SMALL_MACHINE
#define fine_entry(g, ...) fine_entry(__VA_ARGS__)
#endif

void vtgi_grip_send_hue(VTGI_CONTEXT, uint8_t code, uint8_t color, unsigned hue)
{
    vtgi_grip_command_with(g, color & 1 ? code | GRIP_SMALL : code,
                           (uint8_t)(GRIP_BIAS + (color >> 1)));
    vtgi_send(g, GRIP_DIGIT(hue >> 8));
    vtgi_send(g, GRIP_DIGIT(hue >> 4 & 15));
    vtgi_send(g, GRIP_DIGIT(hue & 15));
}

/* The entry that holds the lower two bits of a colour's levels. */
static uint16_t *fine_entry(VTGI_CONTEXT, uint8_t color)
{
    return &GRIP->hues[GRIP->flags & VTGX_GRIP_TWO_CARDS ? GRIP_SECOND_HUE(color) : color];
}

void vtgi_grip_set_hue(VTGI_CONTEXT, uint8_t color, unsigned hue)
{
    uint16_t *entry = &GRIP->hues[GRIP_FIRST_HUE(color)];

    *entry = (uint16_t)((*entry & GRIP_SECOND_CARD_BITS) | (hue & GRIP_FIRST_CARD_BITS));
    entry = fine_entry(g, color);
    *entry = (uint16_t)((*entry & GRIP_FIRST_CARD_BITS) | (hue & GRIP_SECOND_CARD_BITS));
    vtgi_grip_send_hue(g, GRIP_HUE, color, hue);
}

static unsigned nearest_hue(const vtgx_rgb *rgb)
{
    return (rgb->red + 8U) / LEVEL_STEP << 8 | (rgb->green + 8U) / LEVEL_STEP << 4 |
           (rgb->blue + 8U) / LEVEL_STEP;
}

void vtgi_grip_reload_hues(VTGI_CONTEXT)
{
    uint8_t entry;

    /* With two cards, the colour that has the same entry on both. */
    for (entry = 0; entry < GRIP_HUES; ++entry)
        vtgi_grip_send_hue(g, GRIP_HUE,
                           GRIP->flags & VTGX_GRIP_TWO_CARDS ? (uint8_t)(entry | (entry & 14) << 3)
                                                             : entry,
                           GRIP->hues[entry]);
}

void vtgi_grip_default_hues(VTGI_CONTEXT)
{
    vtgx_rgb rgb;
    uint8_t entry;

    for (entry = 0; entry < GRIP_HUES; ++entry) {
        vtgx_default_color(entry, &rgb);
        GRIP->hues[entry] = (uint16_t)nearest_hue(&rgb);
    }
    vtgi_grip_reload_hues(g);
}

void vtgi_grip_set_palette(VTGI_CONTEXT, uint8_t color, const vtgx_rgb *rgb)
{
    vtgi_grip_set_hue(g, color, nearest_hue(rgb));
}

void vtgi_grip_get_palette(VTGI_CONTEXT, uint8_t color, vtgx_rgb *rgb)
{
    unsigned hue = (GRIP->hues[GRIP_FIRST_HUE(color)] & GRIP_FIRST_CARD_BITS) |
                   (*fine_entry(g, color) & GRIP_SECOND_CARD_BITS);

    if (!(GRIP->flags & VTGX_GRIP_COLOR)) {
        vtgx_default_color(color, rgb);
        return;
    }
    rgb->red = (uint8_t)((hue >> 8) * LEVEL_STEP);
    rgb->green = (uint8_t)((hue >> 4 & 15) * LEVEL_STEP);
    rgb->blue = (uint8_t)((hue & 15) * LEVEL_STEP);
}
