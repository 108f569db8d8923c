#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/line/invert.h"

void vtgx_mode(VTGI_CONTEXT, vtgx_write_mode mode)
{
    VTGI_ENTER();
    if ((unsigned)mode > VTGX_MODE_REPLACE) {
        vtgi_bad_argument(g, "unknown write mode");
        return;
    }
    g->core.mode = (uint8_t)mode;
    g->core.inverter = mode == VTGX_MODE_INVERT ? &vtgi_invert_once : NULL;
    VTGI_USE_MODE(g, mode);
    vtgi_apply_ink(g);
}
