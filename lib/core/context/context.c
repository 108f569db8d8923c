/* The life of a context, and its one error. */
#include "core/context/current.h"
#include "core/context/state.h"

#if VTGI_SMALL_MACHINE
#define flush_link(g) flush_link()
#define call_if_open(g, ...) call_if_open(__VA_ARGS__)
#endif

vtgx_status vtgx_error(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (!g->core.status && g->link && g->link->status) {
        g->core.status = g->link->status;
        g->core.cause = g->link->cause;
    }
    return (vtgx_status)g->core.status;
}

static void flush_link(VTGI_CONTEXT)
{
    if (!g->core.finished && g->link && g->link->flush)
        g->link->flush(g->link);
}

static void call_if_open(VTGI_CONTEXT, void (*hook)(VTGI_CONTEXT))
{
    if (hook && !g->core.finished)
        hook(g);
}

void vtgx_clear(VTGI_CONTEXT)
{
    VTGI_ENTER();
    g->core.cursor_shown = 0;
    if (g->info.pages == 1)
        g->core.inverted = 0;
    call_if_open(g, g->driver->clear);
}

vtgx_status vtgx_flush(VTGI_CONTEXT)
{
    VTGI_ENTER();
    call_if_open(g, g->driver->flush);
    flush_link(g);
    return vtgx_error(g);
}

vtgx_status vtgx_finish(VTGI_CONTEXT)
{
    VTGI_ENTER();
    call_if_open(g, g->driver->flush);
    call_if_open(g, g->driver->close);
    flush_link(g);
    if (!g->core.finished) {
#if !VTGI_SMALL_MACHINE
        if (g->core.owner)
            g->core.owner->finish(g);
#endif
        g->core.finished = 1;
        VTGI_DRAW_NOTHING(g);
        VTGI_PUBLISH();
    }
    return vtgx_error(g);
}

vtgx_status vtgx_close(VTGI_CONTEXT)
{
    vtgx_status status;

    if (!VTGI_CALLER)
        return VTGX_OK;
    status = vtgx_finish(VTGI_CALLER);
#if VTGI_SMALL_MACHINE
    vtgi_leave();
#else
    if (g->core.owner)
        g->core.owner->release(g);
#endif
    return status;
}
