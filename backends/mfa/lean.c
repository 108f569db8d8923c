/* The lean MFA driver: points only. */
#include "mfa/driver.h"

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_mfa_clear,
    /* point */       vtgi_mfa_point,
    /* box */         NULL,
    /* line */        NULL,
    /* flush */       vtgi_mfa_flush
};
/* clang-format on */

static const vtgx_info info = MFA_INFO(0, MFA_LEAN_FEATURES);

void vtgx_mfa_init_lean(VTGI_CONTEXT, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells,
                        unsigned baud, unsigned flags)
{
    VTGI_INIT(&driver, &info, board, link, MFA_RESIDENCE);
    MFA->cells = cells;
    MFA->flags = (uint8_t)flags;
    vtgi_mfa_start(g, baud);
}
