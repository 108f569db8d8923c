/* What the full and the lean CRT3 driver both begin with. */
#include "ef9365/chip.h"

void vtgi_crt3_start(VTGI_CONTEXT, unsigned base)
{
    vtgi_ef_attach(g, base);
    vtgi_ef_reset(g);
    vtgi_ef_put(g, VTGI_PAIR(CRT3_MONITOR_GRAPHICS, 0));
}
