#include <string.h>

#include "core/context/current.h"

#if VTGI_SMALL_MACHINE
void vtgi_publish(void)
{
    vtgi_current->clip = g->clip;
    memcpy(&vtgi_current->color, &g->color, VTGI_PUBLIC_SIZE - offsetof(vtgx, color));
}
#endif
