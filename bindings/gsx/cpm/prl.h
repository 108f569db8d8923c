/* What the GSX-80 drivers share. Their variables start as zeros, and opening sets them afresh. */
#ifndef VTGI_GSX_PRL_H
#define VTGI_GSX_PRL_H

#include "gsx/workstation.h"

#include <vintgfx/cpm.h>

enum {
    PRL_BASE,
    PRL_FLAGS
};
extern const uint8_t vtgi_prl_settings[2];

/* Called by entry.s with the addresses of the five arrays. */
void vtgi_prl_call(int16_t *const *block);

/* The console's keyboard, through the BDOS. */
int vtgi_prl_console_key(vtgx *g, unsigned milliseconds);

/* Each board has its own: starts it, and makes `gsx` a workstation of it. */
void vtgi_prl_start(vtgx_gsx *gsx, vtgx *g);

#endif
