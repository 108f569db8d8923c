#include <vintgfx/cbm.h>

#include "ef9365/chip.h"

static const vtgx_info info_a =
    EF_INFO("cbm-a", EF9365_HEIGHT, 1, VTGX_TRAIT_COMMODORE_BASIC, EF_LEAN_FEATURES, 0);
static const vtgx_info info_b =
    EF_INFO("cbm-b", EF9366_HEIGHT, 1, VTGX_TRAIT_COMMODORE_BASIC, EF_LEAN_FEATURES, 0);

void vtgx_cbm_a_init_lean(VTGI_CONTEXT, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    VTGI_INIT(&vtgi_ef_lean_driver, &info_a, board, link, &vtgi_ef_residence);
    vtgi_cbm_start(g, (uint8_t)flags);
}

void vtgx_cbm_b_init_lean(VTGI_CONTEXT, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    VTGI_INIT(&vtgi_ef_lean_driver, &info_b, board, link, &vtgi_ef_residence);
    vtgi_cbm_start(g, (uint8_t)flags);
}
