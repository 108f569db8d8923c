#include "ef9365/chip.h"
#include <vintgfx/crt3.h>

static const vtgx_info info = EF_INFO("crt3", EF9366_HEIGHT, 1, EF_LEAN_FEATURES, 0);

void vtgx_crt3_init_lean(vtgx *g, vtgx_crt3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    (void)flags; /* they concern readback */
    vtgx_init(g, &vtgi_ef_lean_driver, &info, &board->chip, link);
    vtgi_crt3_start(g, base);
}
