/* GSX's colour indices, and its levels of 0 to 1000. */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "workstation.h"

#define FULL_LEVEL 1000
#define REMEMBERED (sizeof gsx->state.colors / sizeof gsx->state.colors[0])

uint8_t vtgi_gsx_palette_index(const vtgx *g, int color)
{
    /* Black, red, green, blue, cyan, yellow, magenta, white. */
    static const uint8_t indices[GSX_WHITE + 1] = {0, 2, 3, 4, 5, 7, 6, 1};

    return color <= GSX_WHITE && g->info.colors > GSX_WHITE ? indices[color] : (uint8_t)color;
}

static uint8_t keep_level(int16_t *kept, int level)
{
    level = vtgi_gsx_within(level, 0, FULL_LEVEL);
    *kept = (int16_t)level;
    return (uint8_t)vtgi_muldiv((unsigned)level, UINT8_MAX, FULL_LEVEL / 2, FULL_LEVEL);
}

/* An entry of state.colors is a flag and the three levels that were asked for. */
void vtgi_gsx_set_color(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    const int16_t *intin = gsx->intin;
    unsigned color = (unsigned)intin[0];
    int16_t forgotten[4];
    int16_t *kept = color < REMEMBERED ? gsx->state.colors[color] : forgotten;
    vtgx_rgb rgb;

    if (color >= (unsigned)g->info.colors)
        return;
    kept[0] = 1;
    rgb.red = keep_level(kept + 1, intin[1]);
    rgb.green = keep_level(kept + 2, intin[2]);
    rgb.blue = keep_level(kept + 3, intin[3]);
    if (vtgi_has(g, VTGX_FEATURE_PALETTE) && !g->core.finished)
        g->driver->set_palette(g, vtgi_gsx_palette_index(g, (int)color), &rgb);
}

static void put_level(vtgx_gsx *gsx, uint8_t level)
{
    vtgi_gsx_put_word(gsx, (int)vtgi_muldiv(level, FULL_LEVEL, UINT8_MAX / 2, UINT8_MAX));
}

void vtgi_gsx_inquire_color(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    unsigned color = (unsigned)gsx->intin[0];
    uint8_t realized = gsx->intin[1] != 0;
    uint8_t index;
    vtgx_rgb rgb;

    if (color >= (unsigned)g->info.colors)
        color = (unsigned)g->info.colors - 1;
    vtgi_gsx_put_word(gsx, (int)color);
    if (!realized && color < REMEMBERED && gsx->state.colors[color][0]) {
        for (index = 1; index <= 3; index++)
            vtgi_gsx_put_word(gsx, gsx->state.colors[color][index]);
        return;
    }
    gsx->kit->get_color(g, vtgi_gsx_palette_index(g, (int)color), &rgb);
    put_level(gsx, rgb.red);
    put_level(gsx, rgb.green);
    put_level(gsx, rgb.blue);
}
