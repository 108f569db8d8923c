/* GSX's colour indices, and its levels of 0 to 1000. */
#include "workstation.h"

#define FULL_LEVEL 1000
#define LEVELS 3

uint8_t vtgi_gsx_palette_index(const vtgx_gsx *gsx, uint8_t color)
{
    /* Black, red, green, blue, cyan, yellow, magenta, white. */
    static const uint8_t indices[GSX_WHITE + 1] = {0, 2, 3, 4, 5, 7, 6, 1};

    return GSX_COLOR_COUNT(gsx) > GSX_WHITE && color <= GSX_WHITE ? indices[color] : color;
}

static int level_asked(const vtgx_gsx *gsx, uint8_t place)
{
    return vtgi_gsx_limit(gsx->intin[place], FULL_LEVEL);
}

static uint8_t byte_asked(const vtgx_gsx *gsx, uint8_t place)
{
    return (uint8_t)vtgi_muldiv((unsigned)level_asked(gsx, place), UINT8_MAX, FULL_LEVEL / 2,
                                FULL_LEVEL);
}

/* An entry of state.colors is a flag and the three levels that were asked for. */
void vtgi_gsx_set_color(vtgx_gsx *gsx)
{
    VTGI_LOCAL vtgx_rgb rgb;
    uint8_t color = (uint8_t)gsx->intin[0];

    if ((unsigned)gsx->intin[0] >= (unsigned)GSX_COLOR_COUNT(gsx))
        return;
#if GSX_KEPT_COLORS
    if (color < GSX_KEPT_COLORS) {
        int16_t *kept = gsx->state.colors[color];
        uint8_t place;

        *kept = 1;
        for (place = 1; place <= LEVELS; place++)
            *++kept = (int16_t)level_asked(gsx, place);
    }
#endif
    if (GSX_CAN(gsx, PALETTE)) {
        rgb.red = byte_asked(gsx, 1);
        rgb.green = byte_asked(gsx, 2);
        rgb.blue = byte_asked(gsx, 3);
        vtgi_gsx_set_palette(gsx, vtgi_gsx_palette_index(gsx, color), &rgb);
    }
}

static void put_level(vtgx_gsx *gsx, uint8_t level)
{
    vtgi_gsx_put_word(gsx, (int)vtgi_muldiv(level, FULL_LEVEL, UINT8_MAX / 2, UINT8_MAX));
}

void vtgi_gsx_inquire_color(vtgx_gsx *gsx)
{
    VTGI_LOCAL vtgx_rgb rgb;
    uint8_t color = vtgi_gsx_nearest_color(gsx, gsx->intin[0]);

    vtgi_gsx_put_word(gsx, color);
#if GSX_KEPT_COLORS
    if (!gsx->intin[1] && color < GSX_KEPT_COLORS && gsx->state.colors[color][0]) {
        uint8_t place;

        for (place = 1; place <= LEVELS; place++)
            vtgi_gsx_put_word(gsx, gsx->state.colors[color][place]);
        return;
    }
#endif
    vtgi_gsx_get_palette(gsx, vtgi_gsx_palette_index(gsx, color), &rgb);
    put_level(gsx, rgb.red);
    put_level(gsx, rgb.green);
    put_level(gsx, rgb.blue);
}
