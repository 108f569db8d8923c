/* Eight dots at once. */
#include <string.h>

#include "grip/grip.h"

VTGI_HOT;

/* Takes only single dots. Runs, also those that may go on in the next byte, are shorter whole. */
int vtgi_grip_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits)
{
    VTGI_LOCAL vtgx_point pixel;
    uint8_t rest = bits;

    if ((rest & (uint8_t)(rest << 1 | 1)) || GRIP_NEEDS_XOR(g))
        return 0;
    memcpy(&pixel, at, sizeof pixel);
    vtgi_grip_brush(g, GRIP_SOLID);
    for (; rest; rest = (uint8_t)(rest << 1), ++pixel.x)
        if (rest & 0x80)
            vtgi_grip_dot(g, &pixel);
    return 1;
}
