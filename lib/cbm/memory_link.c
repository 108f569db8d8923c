#include "core/link/link_timeout.h"

#include <vintgfx/pet.h>

void vtgx_pet_memory_link(vtgx_link *link)
{
    static const vtgx_link ports = {vtgi_port_write, vtgi_port_read, vtgi_port_poll};

    *link = ports;
}
