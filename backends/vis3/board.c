/* The check in front of the calls that only this card has. */
#include "chip.h"

vtgx_vis3 *vtgi_vis3_board(vtgx *g)
{
    if (g->driver->glyph != vtgi_vis3_glyph) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "VIS3 calls");
        return NULL;
    }
    return VIS3_BOARD(g);
}
