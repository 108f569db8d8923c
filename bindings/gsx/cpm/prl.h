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

typedef struct vtgi_prl_block {
    int16_t *contrl, *intin, *ptsin, *intout, *ptsout;
} vtgi_prl_block;

/* Called by entry.s. */
void vtgi_prl_call(const vtgi_prl_block *block);

/* The console's keyboard, through the BDOS. */
int vtgi_prl_console_key(vtgx *g, unsigned milliseconds);

/* Each board has its own: starts it, and makes `gsx` a workstation of it. */
void vtgi_prl_start(vtgx_gsx *gsx, vtgx *g);

#endif
