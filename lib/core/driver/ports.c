/* Whether the link is the library's own. */
#include "core/driver/ports.h"
#include "core/link/link_timeout.h"

#if VTGI_SMALL_MACHINE

void vtgi_check_ports(void)
{
    VTGI_ZERO_PAGE const vtgx_link *link = g->link;

    vtgi_direct_ports = link->write == vtgi_port_write && link->read == vtgi_port_read &&
                        link->poll == vtgi_port_poll;
}

#endif
