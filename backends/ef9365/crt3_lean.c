#include <vintgfx/crt3.h>

#include "ef9365/chip.h"

static const vtgx_info info =
    EF_INFO("crt3", EF9366_HEIGHT, 1, VTGX_TRAIT_EF9365_PORTS, EF_LEAN_FEATURES, 0);

void vtgx_crt3_init_lean(VTGI_CONTEXT, vtgx_crt3 *board, vtgx_link *link, unsigned base,
                         unsigned flags)
{
    (void)flags; /* they concern readback */
    VTGI_INIT(&vtgi_ef_lean_driver, &info, board, link, &vtgi_ef_residence);
    vtgi_crt3_start(g, base);
}
