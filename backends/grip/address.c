/* Tektronix addresses. z80/address.s is this file's twin. */
#include "grip/grip.h"

#define FIVE_BITS 31

void vtgi_grip_address(VTGI_CONTEXT, int x, int y)
{
    unsigned y_change = (unsigned)(GRIP->pen.y ^ y);
    uint8_t needs_low_y = (y_change & FIVE_BITS) != 0;
    uint8_t needs_high_x = (unsigned)(GRIP->pen.x ^ x) > FIVE_BITS;

    GRIP->pen.x = x;
    GRIP->pen.y = y;
    if (y_change > FIVE_BITS) {
        vtgi_send(g, (uint8_t)(GRIP_HIGH | y >> 5));
        needs_high_x |= needs_low_y; /* the card does not take hy ly lx */
    }
    /* Only ly before it tells hx from hy. */
    if (needs_low_y || needs_high_x)
        vtgi_send(g, (uint8_t)(GRIP_LOW_Y | (y & FIVE_BITS)));
    if (needs_high_x)
        vtgi_send(g, (uint8_t)(GRIP_HIGH | x >> 5));
    vtgi_send(g, (uint8_t)(GRIP_LOW_X | (x & FIVE_BITS)));
}

void vtgi_grip_pixel_address(VTGI_CONTEXT, int x, int y)
{
    vtgi_grip_address(g, x, GRIP_ADDRESS_Y(g, y));
}
