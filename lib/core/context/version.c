#include <vintgfx/driver.h>

const char *vtgx_version(void)
{
    return VTGX_VERSION;
}
