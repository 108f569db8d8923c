/* What the full and the lean GDP64 driver share. registers.h has the board's two ports. */
#ifndef VTGI_EF9365_GDP64_H
#define VTGI_EF9365_GDP64_H

#include <vintgfx/gdp64.h>

#include "ef9365/chip.h"

#if VTGI_SMALL_MACHINE
#define vtgi_gdp64_start(g, ...) vtgi_gdp64_start(__VA_ARGS__)
#endif

/* Follows VTGI_INIT(). */
void vtgi_gdp64_start(VTGI_CONTEXT, uint8_t flags);

#endif
