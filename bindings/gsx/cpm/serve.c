/* One call from GDOS, and the device's functions that are a line or two. */
#include "draw.h"

#include <string.h>

#define POINTS_THAT_GDOS_COPIES 75

vtgx_gsx gsx[1];
uint8_t point_count;
static uint8_t is_open;

/* entry.s has copied the parameter block into `gsx`. */
void serve_call(void)
{
    gsx->contrl[GSX_POINTS_OUT] = 0;
    gsx->contrl[GSX_WORDS_OUT] = 0;
    port_timed_out = 0;
    if (gsx->contrl[GSX_OPCODE] == VTGX_GSX_OPEN) {
        is_open = 1;
        board_start();
    }
    /* GSX wants every opcode accepted. */
    if (!is_open || (unsigned)gsx->contrl[GSX_OPCODE] - 1 >= VTGX_GSX_INPUT_MODE)
        return;
    point_count = (uint8_t)vtgi_gsx_limit(gsx->contrl[GSX_POINTS_IN], POINTS_THAT_GDOS_COPIES);
    memcpy(gsx->points, gsx->ptsin, sizeof gsx->points);
    vtgi_gsx_run(gsx);
    board_end_call();
}

/* Nothing is held back. */
void vtgi_gsx_flush(vtgx_gsx *gsx)
{
}

#if !BOARD_CAN_PALETTE
void vtgi_gsx_get_palette(vtgx_gsx *gsx, uint8_t index, vtgx_rgb *rgb)
{
    memset(rgb, -index, sizeof *rgb);
}
#endif

#if BOARD_CAN_LOCATOR
int vtgi_gsx_read_pen(vtgx_gsx *gsx)
{
    return board_pen() ? GSX_SPACE : -1;
}
#endif
