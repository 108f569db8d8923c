/* What the driver declares. */
#include "core/context/state.h"

uint8_t vtgi_is_native(const VTGI_CONTEXT, uint8_t feature)
{
    return (uint8_t)(g->info.native >> feature) & 1;
}

uint8_t vtgi_has(const VTGI_CONTEXT, uint8_t feature)
{
    return (uint8_t)((g->info.native | g->info.emulated) >> feature) & 1;
}

uint8_t vtgi_require(VTGI_CONTEXT, uint8_t feature, const char *name)
{
    if (g->core.finished)
        return 0;
    if (vtgi_has(g, feature))
        return 1;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, name);
    return 0;
}

uint8_t vtgi_can_offer(const VTGI_CONTEXT, const uint8_t *pattern)
{
    return pattern == NULL || g->mode != VTGX_MODE_REPLACE ||
           vtgi_is_native(g, VTGX_FEATURE_REPLACE);
}
