/*
 * The Commodore high-resolution board for the CBM 8032, at $AF00. Version A has an EF9365 and
 * 512x512 pixels, version B an EF9366 and two pages of 512x256.
 */
#ifndef VINTGFX_CBM_H
#define VINTGFX_CBM_H

#include <vintgfx/ef9365.h>

VTGX_BEGIN_API

/* Takes the board's own registers to be as its manual prints them, not as a board was traced. */
#define VTGX_CBM_MANUAL_LAYOUT 0x01
/* The light pen's contact reads as 1 when it is pressed, not as 0. */
#define VTGX_CBM_CONTACT_HIGH 0x02

typedef struct vtgx_cbm {
    vtgx_ef9365 chip;
} vtgx_cbm;

/* Each clears the board and switches the display to it. `board` and `link` must outlive `g`. */
void VTGX_API vtgx_cbm_a_init(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags) VTGX_CALL;
void VTGX_API vtgx_cbm_b_init(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags) VTGX_CALL;

/* The same for small programs: the board only clears, and draws and erases solid lines. */
void VTGX_API vtgx_cbm_a_init_lean(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;
void VTGX_API vtgx_cbm_b_init_lean(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;

VTGX_END_API

#endif
