#include <vintgfx/cbm.h>

#include "ef9365/chip.h"

VTGI_HOT;

uint8_t vtgi_cbm_fetch(VTGI_CONTEXT)
{
    VTGI_LOCAL uint8_t bits;

    bits = CHIP->latch & (CBM_GRAPHICS | CBM_DRAWN_PAGE);
    /* Version B latches from the page that it shows. */
    if (bits & CBM_DRAWN_PAGE)
        bits |= CBM_SHOWN_PAGE;
    vtgi_cbm_put_mode(g, bits);
    vtgi_ef_command(g, EF_FETCH);
    CHIP->latch &= (uint8_t)~EF_UNKNOWN;
    vtgi_cbm_put_mode(g, CHIP->latch);
    return vtgi_ef_mirror((uint8_t)~vtgi_in(g, CBM_IS_MANUAL ? CBM_MANUAL_READBACK : CBM_READBACK));
}
