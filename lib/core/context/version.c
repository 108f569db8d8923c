#include "core.h"

const char *vtgx_version(void)
{
    return VTGX_VERSION;
}
