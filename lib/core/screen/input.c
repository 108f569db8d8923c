#include "core/context/current.h"
#include "core/context/host_state.h"
#include "core/context/state.h"

int vtgx_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
{
    vtgx_point point;

    VTGI_ENTER();
    if (!event) {
        vtgi_bad_argument(g, "no place for the event");
        return 0;
    }
    if (!vtgi_require(g, VTGX_FEATURE_LOCATOR, "locator"))
        return 0;
    vtgx_flush(g);
    if (!g->driver->locate(g, event, milliseconds))
        return 0;
    event->reserved = 0;
    point.x = event->x;
    point.y = event->y;
    vtgx_from_device(g, &point);
    event->x = point.x;
    event->y = point.y;
    return 1;
}

int vtgx_key(VTGI_CONTEXT, unsigned milliseconds)
{
    VTGI_ENTER();
#if VTGI_SMALL_MACHINE
    if (!vtgi_has(g, VTGX_FEATURE_KEYS)) {
        vtgx_flush(g);
        return vtgi_machine_key(milliseconds);
    }
#else
    if (!vtgi_has(g, VTGX_FEATURE_KEYS) && g->core.host && !g->core.finished) {
        int key;

        vtgx_flush(g);
        if (g->core.host->read_keyboard(&key, milliseconds))
            return key;
    }
#endif
    if (!vtgi_require(g, VTGX_FEATURE_KEYS, "reading keys"))
        return -1;
    vtgx_flush(g);
    return g->driver->key(g, milliseconds);
}
