#include "core/context/host_state.h"
#include "core/context/state.h"

#define FRAME_MILLISECONDS 20

int vtgx_wait_blank(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (g->core.finished)
        return 0;
    if (VTGI_NEW_HOOK(g, wait_blank) && g->driver->wait_blank(g))
        return 1;
    vtgx_flush(g);
    if (g->link && g->link->pause && g->link->pause(g->link, FRAME_MILLISECONDS))
        return 0;
#if !VTGI_SMALL_MACHINE
    if (g->core.host && g->core.host->sleep)
        g->core.host->sleep(FRAME_MILLISECONDS);
#endif
    return 0;
}
