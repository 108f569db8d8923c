/* What the full and the lean CRT3 driver both begin with. */
#include "ef9365/chip.h"

void vtgi_crt3_start(vtgx *g, unsigned base)
{
    vtgx_ef9365 *chip = vtgi_ef_attach(g, base);

    vtgi_ef_reset(chip);
    vtgi_ef_put(chip, EF_PAIR(CRT3_MONITOR_GRAPHICS, 0));
}
