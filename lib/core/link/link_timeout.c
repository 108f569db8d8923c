#include "core/link/link_timeout.h"
#include "core/driver/ports.h"

static void ignore_write(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)link;
    (void)address;
    (void)value;
}

static void ignore_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    ignore_write(link, address, mask & wanted);
}

/* Swapping the functions spares the working link a test on every access. */
void vtgi_link_timeout(vtgx_link *link)
{
    link->status = VTGX_ERROR_TIMEOUT;
    link->write = ignore_write;
    link->poll = ignore_poll;
#if VTGI_SMALL_MACHINE
    vtgi_direct_ports = 0;
#endif
}
