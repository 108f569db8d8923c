/* TSTB and TSTP. */
#include "commands.h"

#define BYTE_DOTS 8

int vtgx_basic_tstp(vtgx_basic *basic)
{
    return vtgx_get_pixel(basic->g, basic->pixel.x, basic->pixel.y) > 0 ? -1 : 0;
}

static void read_dots(vtgx_basic *basic, uint8_t *dots)
{
    int left = basic->at.x & ~(BYTE_DOTS - 1);
    vtgx_point dot;
    uint8_t i;

    if (basic->g->info.width == VTGI_BASIC_SIDE) {
        vtgx_get_block(basic->g, left, basic->pixel.y, BYTE_DOTS, 1, dots);
        return;
    }
    for (i = 0; i < BYTE_DOTS; ++i) {
        dot.x = left + i;
        dot.y = 0;
        vtgi_basic_scale(basic, &dot);
        if (left + i == basic->at.x)
            dot.x = basic->pixel.x;
        dots[i] = vtgx_get_pixel(basic->g, dot.x, basic->pixel.y) > 0;
    }
}

int vtgx_basic_tstb(vtgx_basic *basic)
{
    uint8_t dots[BYTE_DOTS] = {0};
    uint8_t i;
    int byte = 0;

    read_dots(basic, dots);
    for (i = 0; i < BYTE_DOTS; ++i) {
        if (dots[i] != 0)
            byte |= 1 << i;
    }
    return byte;
}
