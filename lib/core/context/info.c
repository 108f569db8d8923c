#include <vintgfx/driver.h>

const vtgx_info *vtgx_get_info(const vtgx *g)
{
    return &g->info;
}
