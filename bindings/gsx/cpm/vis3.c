#include "prl.h"

#include <vintgfx/vis3.h>

vtgx_vis3 vtgi_only_board;

void vtgi_prl_start(vtgx_gsx *gsx, vtgx *g)
{
    static vtgx_link link;

    vtgx_cpm_port_link(&link);
    vtgx_vis3_init(g, &vtgi_only_board, &link, vtgi_prl_settings[PRL_BASE],
                   vtgi_prl_settings[PRL_FLAGS]);
    vtgx_gsx_init_lean(gsx, g, INT16_MAX);
    gsx->key = vtgi_prl_console_key;
}
