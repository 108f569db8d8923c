/* What the full and the lean driver of the CBM board both begin with. */
#include "ef9365/chip.h"
#include <vintgfx/cbm.h>

void vtgi_cbm_put_mode(vtgx_ef9365 *chip, unsigned bits)
{
    /* Adding the upper bits to themselves moves them up one place. */
    if (chip->flags & VTGX_CBM_MANUAL_LAYOUT)
        bits += bits & ~CBM_COMMON_BITS;
    vtgi_ef_wait(chip);
    chip->link->write(chip->link, CBM_MODE, (uint8_t)bits);
}

void vtgi_cbm_start(vtgx *g, unsigned flags)
{
    vtgx_ef9365 *chip = vtgi_ef_attach(g, CBM_CHIP);

    chip->flags = (uint8_t)flags;
    chip->latch = CBM_DRAWING | CBM_GRAPHICS;
    vtgi_cbm_put_mode(chip, chip->latch);
    vtgi_ef_reset(chip);
}
