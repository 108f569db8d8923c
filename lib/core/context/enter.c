#include "core/context/current.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
void vtgi_enter(const vtgx *context)
{
    if (context != vtgi_current && context != g)
        vtgi_switch(context);
}
#endif
