#include "bdos.h"

#include <vintgfx/cpm.h>

static void send(vtgx_link *link, uint8_t byte)
{
    (void)link;
    vtgx_cpm_bdos(BDOS_PUNCH, byte);
}

void vtgx_cpm_aux_link(vtgx_link *link)
{
    static const vtgx_link punch = {NULL, NULL, NULL, send};

    *link = punch;
}
