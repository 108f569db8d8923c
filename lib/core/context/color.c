/* The drawing colour, and what it makes of the write mode. */
#include "core/context/host_state.h"
#include "core/context/state.h"

uint8_t vtgi_fold_color(const VTGI_CONTEXT, unsigned index)
{
    unsigned inks = g->info.colors > 2 ? (unsigned)g->info.colors - 1 : 1;

    return (uint8_t)(index <= inks ? index : (index - 1) % inks + 1);
}

static uint8_t can_write(VTGI_CONTEXT, uint8_t mode)
{
    if (mode == VTGX_MODE_SET)
        return !g->core.finished;
    if (mode == VTGX_MODE_INVERT)
        return vtgi_require(g, VTGX_FEATURE_INVERT, "invert");
    return vtgi_require(g, VTGX_FEATURE_ERASE, mode == VTGX_MODE_ERASE ? "erase" : "replace");
}

void vtgi_apply_ink(VTGI_CONTEXT)
{
    uint8_t mode = g->core.mode;

    g->color = g->core.color;
    if (!g->color) {
        g->color = 1;
        if (mode != VTGX_MODE_INVERT)
            mode = VTGX_MODE_ERASE;
    }
    g->clip = g->core.clip;
    if (!can_write(g, mode)) {
        /* What was meant to be erased must not be drawn instead. */
        mode = VTGX_MODE_SET;
        VTGI_DRAW_NOTHING(g);
    }
    g->mode = mode;
    VTGI_PUBLISH();
}

void vtgx_color(VTGI_CONTEXT, int index)
{
    VTGI_ENTER();
    if (index < 0) {
        vtgi_bad_argument(g, "negative colour");
        return;
    }
    g->core.color = vtgi_fold_color(g, (unsigned)index);
    VTGI_USE_COLOR(g, g->core.color);
    vtgi_apply_ink(g);
}
