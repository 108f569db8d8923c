/* What the driver declares. */
#include "core/context/state.h"

#if VTGI_SMALL_MACHINE
/* Both processors keep the low byte first, and a long shift would take them a thousand cycles. */
static const uint8_t bits[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80};
/* Through a variable, because cc65 2.18 would index with a high byte that it has not cleared. */
static uint8_t place;
#define IS_SET(mask, feature)                                                                      \
    (place = (feature) >> 3, ((const uint8_t *)&(mask))[place] & bits[(feature)&7])
#else
#define IS_SET(mask, feature) ((mask) >> (feature)&1)
#endif

uint8_t vtgi_is_native(const VTGI_CONTEXT, uint8_t feature)
{
    return IS_SET(g->info.native, feature) != 0;
}

uint8_t vtgi_has(const VTGI_CONTEXT, uint8_t feature)
{
    return vtgi_is_native(g, feature) || IS_SET(g->info.emulated, feature);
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
