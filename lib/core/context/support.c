#include "core/context/state.h"

static uint8_t core_emulates(const VTGI_CONTEXT, vtgx_feature feature)
{
    if (feature == VTGX_FEATURE_REPLACE)
        return vtgi_has(g, VTGX_FEATURE_ERASE);
    if (feature == VTGX_FEATURE_FLOOD)
        return vtgi_has(g, VTGX_FEATURE_READBACK);
    if (feature == VTGX_FEATURE_CURSOR)
        return vtgi_has(g, VTGX_FEATURE_INVERT);
#if VTGI_SMALL_MACHINE
    if (feature == VTGX_FEATURE_KEYS)
        return 1;
#endif
    return feature <= VTGX_FEATURE_PUT_BLOCK;
}

vtgx_support_level vtgx_support(const VTGI_CONTEXT, vtgx_feature feature)
{
    VTGI_ENTER();
    if ((unsigned)feature > VTGX_FEATURE_KEYS)
        return VTGX_ABSENT;
    if (vtgi_is_native(g, (uint8_t)feature))
        return VTGX_NATIVE;
    if (vtgi_has(g, (uint8_t)feature) || core_emulates(g, feature))
        return VTGX_EMULATED;
    return VTGX_ABSENT;
}
