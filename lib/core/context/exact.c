#include "core/driver/context.h"

void vtgx_exact(VTGI_CONTEXT, int exact)
{
    VTGI_ENTER();
    g->exact = exact != 0;
    VTGI_PUBLISH();
}
