#include "core/context/state.h"

void vtgx_fail(VTGI_CONTEXT, vtgx_status status, const char *cause)
{
    VTGI_ENTER();
    if (vtgx_error(g) == VTGX_OK) {
        g->core.status = (uint8_t)status;
        g->core.cause = cause;
    }
}

void vtgi_bad_argument(VTGI_CONTEXT, const char *cause)
{
    vtgx_fail(g, VTGX_ERROR_ARGUMENT, cause);
}
