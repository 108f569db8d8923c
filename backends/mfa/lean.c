#include "mfa/driver.h"

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_mfa_clear,
    vtgi_mfa_point,
    NULL, /* box */
    NULL, /* line */
    vtgi_mfa_flush,
};

static const vtgx_info info = MFA_INFO(0, MFA_LEAN_FEATURES);

void vtgx_mfa_init_lean(vtgx *g, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells,
                        unsigned baud, unsigned flags)
{
    vtgx_init(g, &driver, &info, board, link);
    board->cells = cells;
    board->flags = (uint8_t)flags;
    vtgi_mfa_start(g, baud);
}
