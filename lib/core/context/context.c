/* The life of a context, and its one error. */
#include <string.h>

#include "core/context/state.h"
#include "core/text/text.h"

void vtgx_init(vtgx *g, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link)
{
    memset(g, 0, sizeof *g);
    g->driver = driver;
    g->board = board;
    g->link = link;
    g->info = *info;
    g->clip.x1 = info->memory_width - 1;
    g->clip.y1 = info->memory_height - 1;
    g->core.clip = g->clip;
    g->text.width = VTGI_CELL_WIDTH * info->dot;
    g->text.height = VTGI_CELL_HEIGHT * info->dot;
    g->color = 1;
    g->core.color = 1;
}

vtgx_status vtgx_error(vtgx *g)
{
    const vtgx_link *link = g->link;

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

static void call_if_open(vtgx *g, void (*hook)(vtgx *g))
{
    if (hook && !g->core.finished)
        hook(g);
}

void vtgx_clear(vtgx *g)
{
    g->core.cursor_shown = 0;
    call_if_open(g, g->driver->clear);
}

vtgx_status vtgx_flush(vtgx *g)
{
    call_if_open(g, g->driver->flush);
    if (!g->core.finished)
        flush_link(g->link);
    return vtgx_error(g);
}

vtgx_status vtgx_finish(vtgx *g)
{
    call_if_open(g, g->driver->flush);
    call_if_open(g, g->driver->close);
    if (!g->core.finished) {
        flush_link(g->link);
        if (g->core.owner)
            g->core.owner->finish(g);
        g->core.finished = 1;
        VTGI_DRAW_NOTHING(g);
    }
    return vtgx_error(g);
}

vtgx_status vtgx_close(vtgx *g)
{
    vtgx_status status = vtgx_finish(g);

    if (g->core.owner)
        g->core.owner->release(g);
    return status;
}
