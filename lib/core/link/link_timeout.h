#ifndef VTGI_LINK_TIMEOUT_H
#define VTGI_LINK_TIMEOUT_H

#include <vintgfx/link.h>

/* The port functions, in each CPU's assembly. */
void vtgi_port_write(vtgx_link *link, unsigned address, uint8_t value);
uint8_t vtgi_port_read(vtgx_link *link, unsigned address);
void vtgi_port_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted);

/* Called by vtgi_port_poll() when it gives up. */
void vtgi_link_timeout(vtgx_link *link);

#endif
