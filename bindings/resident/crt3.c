#include "resident.h"

#include <vintgfx/crt3.h>

void resident_start_board(vtgx *g)
{
    static vtgx_link link;
    static vtgx_crt3 board;

    vtgx_cpm_port_link(&link);
    vtgx_crt3_init(g, &board, &link, resident_settings.base, resident_settings.flags);
}

void resident_end_call(vtgx *g)
{
    (void)g;
}
