#include "prl.h"

#include "cpm/bdos.h"

#define POINTS_THAT_GDOS_COPIES 75
#define LOOKS_A_MILLISECOND 8

/* specialize.py knows these names, and that of the board. */
vtgx vtgi_only_g;
vtgx_gsx vtgi_only_gsx;

int vtgi_prl_console_key(vtgx *g, unsigned milliseconds)
{
    uint8_t looks, key;

    (void)g;
    /* A program that requests a key means to wait for it. */
    do {
        looks = milliseconds ? LOOKS_A_MILLISECOND : 1;
        do {
            key = (uint8_t)vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, BDOS_CONSOLE_INPUT);
            if (key)
                return key;
        } while (--looks);
    } while (milliseconds == GSX_PATIENCE || milliseconds--);
    return -1;
}

void vtgi_prl_call(const vtgi_prl_block *block)
{
    vtgx *g = &vtgi_only_g;
    vtgx_gsx *gsx = &vtgi_only_gsx;
    int16_t *contrl = block->contrl;
    int16_t points = contrl[GSX_POINTS_IN];

    if (contrl[GSX_OPCODE] == VTGX_GSX_OPEN)
        vtgi_prl_start(gsx, g);
    contrl[GSX_POINTS_OUT] = 0;
    if (!gsx->kit)
        return;
    gsx->contrl = contrl;
    gsx->intin = block->intin;
    gsx->ptsin = block->ptsin;
    gsx->intout = block->intout;
    gsx->ptsout = block->ptsout;
    /* GSX has no way to report an error, so none may outlast its call. */
    g->core.status = VTGX_OK;
    if (points > POINTS_THAT_GDOS_COPIES)
        contrl[GSX_POINTS_IN] = POINTS_THAT_GDOS_COPIES;
    vtgi_gsx_dispatch(gsx);
    contrl[GSX_POINTS_IN] = points;
    /* After close, clear, update and an escape the program may print on a GRIP that is its console.
     */
    if (g->driver->close &&
        (uint8_t)(contrl[GSX_OPCODE] - VTGX_GSX_CLOSE) <= VTGX_GSX_ESCAPE - VTGX_GSX_CLOSE)
        g->driver->close(g);
}
