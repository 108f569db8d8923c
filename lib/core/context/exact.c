#include "core.h"

void vtgx_exact(vtgx *g, int exact)
{
    g->exact = exact != 0;
}
