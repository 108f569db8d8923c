/* Port accesses through the current context's link. */
#include "core/driver/ports.h"

#if VTGI_SMALL_MACHINE

void vtgi_out(VTGI_CONTEXT, unsigned address, uint8_t value)
{
    g->link->write(g->link, address, value);
}

uint8_t vtgi_in(VTGI_CONTEXT, unsigned address)
{
    return g->link->read(g->link, address);
}

void vtgi_poll(VTGI_CONTEXT, unsigned address, unsigned mask_and_wanted)
{
    g->link->poll(g->link, address, VTGI_HIGH(mask_and_wanted), VTGI_LOW(mask_and_wanted));
}

#endif
