/* The GDP64 of the NDR-Klein computer: an EF9366 at port 70h, with four pages of 512x256 pixels. */
#ifndef VINTGFX_GDP64_H
#define VINTGFX_GDP64_H

#include <vintgfx/ef9365.h>

VTGX_BEGIN_API

/* The later GDP64HS, which also inverts, reads back and scrolls. */
#define VTGX_GDP64_HS 0x01

typedef struct vtgx_gdp64 {
    vtgx_ef9365 chip;
} vtgx_gdp64;

/* Clears every page, and draws on and shows the first. `board` and `link` must outlive `g`. */
void VTGX_API vtgx_gdp64_init(vtgx *g, vtgx_gdp64 *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;

/* The same for small programs: the board only clears, and draws and erases lines, on one page. */
void VTGX_API vtgx_gdp64_init_lean(vtgx *g, vtgx_gdp64 *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;

/*
 * Shows pixel row `row`, rounded down to an even one, at the bottom of the screen. The rows below
 * it come in at the top. It needs a GDP64HS with the full driver and no filter.
 */
void VTGX_API vtgx_gdp64_scroll(vtgx *g, int row) VTGX_CALL;

VTGX_END_API

#endif
