/* The check in front of the calls that only this card has. */
#include "chip.h"

uint8_t vtgi_vis3_is_full(VTGI_CONTEXT)
{
    if (g->driver->glyph == vtgi_vis3_glyph)
        return 1;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "VIS3 calls");
    return 0;
}
