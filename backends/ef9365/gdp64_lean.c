#include "ef9365/gdp64.h"

static const vtgx_info info = EF_INFO("gdp64", EF9366_HEIGHT, 1, 0, EF_LEAN_FEATURES, 0);

void vtgx_gdp64_init_lean(VTGI_CONTEXT, vtgx_gdp64 *board, vtgx_link *link, unsigned flags)
{
    VTGI_INIT(&vtgi_ef_lean_driver, &info, board, link, &vtgi_ef_residence);
    vtgi_gdp64_start(g, (uint8_t)flags);
}
