#include <vintgfx/driver.h>

void vtgx_exact(vtgx *g, int exact)
{
    g->exact = exact != 0;
}
