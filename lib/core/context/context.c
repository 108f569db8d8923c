/* The life of a context, and its one error. */
#include "core/context/current.h"
#include "core/context/state.h"

vtgx_status vtgx_error(VTGI_CONTEXT)
{
    const vtgx_link *link;

    VTGI_ENTER();
    link = g->link;
    if (link && link->status && !g->core.status) {
        g->core.status = link->status;
        g->core.cause = link->cause;
    }
    return (vtgx_status)g->core.status;
}

static void flush_link(vtgx_link *link)
{
    if (link && link->flush)
        link->flush(link);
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
    call_if_open(g, g->driver->clear);
}

vtgx_status vtgx_flush(VTGI_CONTEXT)
{
    VTGI_ENTER();
    call_if_open(g, g->driver->flush);
    if (!g->core.finished)
        flush_link(g->link);
    return vtgx_error(g);
}

vtgx_status vtgx_finish(VTGI_CONTEXT)
{
    VTGI_ENTER();
    call_if_open(g, g->driver->flush);
    call_if_open(g, g->driver->close);
    if (!g->core.finished) {
        flush_link(g->link);
        if (g->core.owner)
            g->core.owner->finish(g);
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
    VTGI_LEAVE();
    if (g->core.owner)
        g->core.owner->release(g);
    return status;
}
