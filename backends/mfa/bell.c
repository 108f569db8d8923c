/* The bell. */
#include "mfa/driver.h"

void vtgx_mfa_bell(VTGI_CONTEXT)
{
    VTGI_ENTER();
    /* Both MFA drivers have this hook, and no other driver or filter has. */
    if (vtgi_is_finished(g) || g->driver->clear != vtgi_mfa_clear) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED,
                  "the bell of anything but an open mfa without filters");
        return;
    }
    vtgi_mfa_flush(g);
    vtgi_mfa_send(g, MFA_BELL);
    vtgx_flush(g);
}
