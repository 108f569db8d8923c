#include "core/link/link_timeout.h"

#include <vintgfx/cpm.h>

void vtgx_cpm_port_link(vtgx_link *link)
{
    static const vtgx_link ports = {vtgi_port_write, vtgi_port_read, vtgi_port_poll};

    *link = ports;
}
