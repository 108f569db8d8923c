/* What the full and the lean driver of the CBM board both begin with. */
#include <vintgfx/cbm.h>

#include "ef9365/chip.h"

VTGI_HOT;

void vtgi_cbm_put_mode(VTGI_CONTEXT, uint8_t bits)
{
    /* Adding the upper bits to themselves moves them up one place. */
    if (CHIP->flags & VTGX_CBM_MANUAL_LAYOUT)
        bits += bits & (uint8_t)~CBM_COMMON_BITS;
    vtgi_ef_wait(g);
    vtgi_out(g, CBM_MODE, bits);
}

void vtgi_cbm_start(VTGI_CONTEXT, uint8_t flags)
{
    vtgi_ef_attach(g, CBM_CHIP);
    CHIP->flags = flags;
    CHIP->latch = CBM_DRAWING | CBM_GRAPHICS;
    vtgi_cbm_put_mode(g, CHIP->latch);
    vtgi_ef_reset(g);
}
