#include "prl.h"

#include "ef9365/chip.h"

#include <vintgfx/crt3.h>

vtgx_ef9365 vtgi_only_board;

/* These two stand in for the library's, to save room: dashes and patterns are made of dots. */
int vtgi_ef_line(vtgx *g, const vtgx_segment *segment)
{
    return vtgi_ef_solid_line(g, segment);
}

uint8_t vtgi_ef_hatch(vtgx_ef9365 *chip, const vtgx_box *box, const uint8_t *pattern)
{
    (void)chip;
    (void)box;
    (void)pattern;
    return 0;
}

void vtgi_prl_start(vtgx_gsx *gsx, vtgx *g)
{
    static vtgx_link link;

    vtgx_cpm_port_link(&link);
    vtgx_crt3_init(g, (vtgx_crt3 *)&vtgi_only_board, &link, vtgi_prl_settings[PRL_BASE],
                   vtgi_prl_settings[PRL_FLAGS]);
    vtgx_gsx_init_lean(gsx, g, INT16_MAX);
    gsx->key = vtgi_prl_console_key;
    gsx->pen_flashes = 1;
}
