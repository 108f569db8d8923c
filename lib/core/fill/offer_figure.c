#include "core/context/state.h"
#include "core/math/box.h"

uint8_t vtgi_can_offer_figure(const VTGI_CONTEXT, const vtgx_box *bounds, const uint8_t *pattern)
{
    return !g->exact && ((g->info.traits & VTGX_TRAIT_CLIPS) || vtgi_box_visible(g, bounds)) &&
           vtgi_can_offer(g, pattern);
}
