/* Both terminals with nothing but clearing and white lines. */
#include "terminal.h"

static const vtgx_driver driver = {VTGX_DRIVER_VERSION, vtgi_tek_clear, NULL,          NULL,
                                   vtgi_tek_line,       NULL,           vtgi_tek_close};

void vtgx_tek4010_init_lean(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                            unsigned flags)
{
    vtgx_init(g, &driver, &vtgi_tek4010_info, board, link);
    vtgi_tek_start(g, baud, flags);
}

void vtgx_tek4014_init_lean(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                            unsigned flags)
{
    vtgx_init(g, &driver, &vtgi_tek4014_info, board, link);
    vtgi_tek_start(g, baud, flags);
}
