/* Getters for where figures are drawn. */
#include <vintgfx/state.h>

static void screen_box(const vtgx *g, vtgx_box *box)
{
    box->x0 = box->y0 = 0;
    box->x1 = g->info.width - 1;
    box->y1 = g->info.height - 1;
}

int vtgx_get_window(const vtgx *g, vtgx_box *window)
{
    if (!g->core.map) {
        screen_box(g, window);
        return 0;
    }
    *window = g->core.window;
    return 1;
}

void vtgx_get_viewport(const vtgx *g, vtgx_box *viewport)
{
    *viewport = g->core.viewport;
    if (viewport->x0 == viewport->x1)
        screen_box(g, viewport);
}

void vtgx_get_clip(const vtgx *g, vtgx_box *clip)
{
    *clip = g->core.clip;
}
