#include "ef9365/chip.h"
#include <vintgfx/cbm.h>

static const vtgx_info info_a = EF_INFO("cbm-a", EF9365_HEIGHT, 1, EF_LEAN_FEATURES, 0);
static const vtgx_info info_b = EF_INFO("cbm-b", EF9366_HEIGHT, 1, EF_LEAN_FEATURES, 0);

void vtgx_cbm_a_init_lean(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    vtgx_init(g, &vtgi_ef_lean_driver, &info_a, &board->chip, link);
    vtgi_cbm_start(g, flags);
}

void vtgx_cbm_b_init_lean(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    vtgx_init(g, &vtgi_ef_lean_driver, &info_b, &board->chip, link);
    vtgi_cbm_start(g, flags);
}
