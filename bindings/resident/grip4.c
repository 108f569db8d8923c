#include "resident.h"

#include <vintgfx/grip_commands.h>

void resident_start_board(vtgx *g)
{
    static vtgx_grip_bus bus;
    static vtgx_grip board;

    vtgx_cpm_grip_link(&bus, resident_settings.base);
    vtgx_grip4_init(g, &board, &bus.link, resident_settings.flags);
}

/* The card is usually the console too. What the program prints must find it in text mode. */
void resident_end_call(vtgx *g)
{
    vtgx_grip_emulation(g, VTGX_GRIP_TVI);
}
