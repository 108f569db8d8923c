/* Getters for where figures are drawn. */
#include <vintgfx/state.h>

#include "core/driver/context.h"

static void screen_box(const VTGI_CONTEXT, vtgx_box *box)
{
    box->x0 = box->y0 = 0;
    box->x1 = g->info.width - 1;
    box->y1 = g->info.height - 1;
}

int vtgx_get_window(const VTGI_CONTEXT, vtgx_box *window)
{
    VTGI_ENTER();
    if (window && g->core.map)
        *window = g->core.window;
    else if (window)
        screen_box(g, window);
    return g->core.map != NULL;
}

void vtgx_get_viewport(const VTGI_CONTEXT, vtgx_box *viewport)
{
    VTGI_ENTER();
    if (!viewport)
        return;
    *viewport = g->core.viewport;
    if (viewport->x0 == viewport->x1)
        screen_box(g, viewport);
}

void vtgx_get_clip(const VTGI_CONTEXT, vtgx_box *clip)
{
    VTGI_ENTER();
    if (clip)
        *clip = g->core.clip;
}
