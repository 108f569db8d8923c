/* The drawing colour, and what it makes of the write mode. */
#include "core/context/current.h"
#include "core/context/host_state.h"
#include "core/context/state.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define choose_ink(g) choose_ink()
#endif

uint8_t vtgi_fold_color(const VTGI_CONTEXT, unsigned index)
{
    if (index < (unsigned)g->info.colors)
        return (uint8_t)index;
    if ((unsigned)g->info.colors < 3)
        return index != 0;
    return (uint8_t)((index - 1) % ((unsigned)g->info.colors - 1) + 1);
}

/* Works out g->color and g->mode. Gives 0 if the device cannot draw so. */
static uint8_t choose_ink(VTGI_CONTEXT)
{
    g->mode = g->core.mode;
    g->color = g->core.color;
    if (!g->color) {
        g->color = 1;
        if (g->mode != VTGX_MODE_INVERT)
            g->mode = VTGX_MODE_ERASE;
    }
    if (g->mode == VTGX_MODE_SET)
        return !g->core.finished;
    if (g->mode == VTGX_MODE_INVERT)
        return vtgi_require(g, VTGX_FEATURE_INVERT, "invert");
    return vtgi_require(g, VTGX_FEATURE_ERASE, g->mode == VTGX_MODE_ERASE ? "erase" : "replace");
}

void vtgi_apply_ink(VTGI_CONTEXT)
{
    g->clip = g->core.clip;
    if (!choose_ink(g)) {
        /* What was meant to be erased must not be drawn instead. */
        g->mode = VTGX_MODE_SET;
        VTGI_DRAW_NOTHING(g);
    }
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
#if VTGI_SMALL_MACHINE && !VTGI_FOR_SIZE
    /* Unless drawing is stopped, before or after, the clip box stays as it is. */
    if (g->clip.x1 && choose_ink(g)) {
        vtgi_current->color = g->color;
        vtgi_current->mode = g->mode;
        return;
    }
#endif
    vtgi_apply_ink(g);
}
