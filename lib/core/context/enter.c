#include "core/context/current.h"

#if VTGI_SMALL_MACHINE
vtgx *vtgi_current;
void (*vtgi_reentered)(void);

void vtgi_enter(const vtgx *context)
{
    if (context != vtgi_current && context != g)
        vtgi_switch(context);
}
#endif
