#include "core/context/state.h"
#include "core/math/box.h"
#include "core/pixels/block.h"
#include "core/window/window.h"

void vtgx_reset_clip(VTGI_CONTEXT)
{
    VTGI_ENTER();
    vtgi_memory_box(g, &g->core.clip);
    vtgi_apply_ink(g);
}

void vtgx_clip(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    vtgx_box wanted;
    vtgx_box *clip = &g->core.clip;

    VTGI_ENTER();
    vtgi_map_box(g, &wanted, x0, y0, x1, y1);
    vtgi_memory_box(g, clip);
    if (!vtgi_box_cut(clip, &wanted)) {
        clip->x0 = clip->y0 = 1;
        clip->x1 = clip->y1 = 0;
    }
    vtgi_apply_ink(g);
}
