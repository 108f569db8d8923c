/* Kermit's colours: ESC [ 1 ; 3 n m, where n is 1 for red + 2 for green + 4 for blue. */
#include "terminal.h"

#define KERMIT_COLORS 8
#define WHITE 1

void vtgi_tek_color(VTGI_CONTEXT, uint8_t color)
{
    static const uint8_t start[] = {TEK_ESC, 0x5B, 0x31, 0x3B, 0x33};
    static const uint8_t digits[KERMIT_COLORS] = {0x30, 0x37, 0x31, 0x32, 0x34, 0x36, 0x35, 0x33};
    uint8_t i;

    if (TEK->color == color)
        return;
    TEK->color = color;
    TEK->lit = 0;
    for (i = 0; i < (uint8_t)sizeof start; ++i)
        vtgi_send(g, start[i]);
    vtgi_send(g, digits[color]);
    vtgi_send(g, 0x6D);
}

/* The next program will expect white, as this one did. */
void vtgi_tek_close_white(VTGI_CONTEXT)
{
    vtgi_tek_color(g, WHITE);
    vtgi_tek_close(g);
}

void vtgi_tek_declare_full(VTGI_CONTEXT, unsigned flags)
{
    g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_BOARD_FONT) |
                      VTGX_FEATURE_BIT(VTGX_FEATURE_LOCATOR) | VTGX_FEATURE_BIT(VTGX_FEATURE_KEYS);
    if (flags & VTGX_TEK_KERMIT) {
        g->info.colors = KERMIT_COLORS;
        g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_COLOR);
    }
    VTGI_PUBLISH_INFO();
}
