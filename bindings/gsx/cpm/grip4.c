#include "prl.h"

#include "grip/grip.h"

#include <string.h>

vtgx_grip vtgi_only_board;

/* The card is usually the console too, but a key may have come in the middle of a reply. */
static int next_key(vtgx *g, unsigned milliseconds)
{
    int key = vtgi_grip_key(g, 0);

    return key < 0 ? vtgi_prl_console_key(g, milliseconds) : key;
}

/* The lean driver, and the light pen of the full one. */
void vtgi_prl_start(vtgx_gsx *gsx, vtgx *g)
{
    static vtgx_grip_bus bus;
    static vtgx_driver driver;

    vtgx_cpm_grip_link(&bus, vtgi_prl_settings[PRL_BASE]);
    vtgx_grip4_init_lean(g, &vtgi_only_board, &bus.link, vtgi_prl_settings[PRL_FLAGS]);
    memcpy(&driver, g->driver, sizeof driver);
    driver.locate = vtgi_grip_locate;
    g->driver = &driver;
    g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_LOCATOR);
    vtgx_gsx_init_lean(gsx, g, INT16_MAX);
    gsx->key = next_key;
}
