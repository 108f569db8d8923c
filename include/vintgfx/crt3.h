/* The GES CRT3: an EF9366 at 16 ports, 512x256 pixels. */
#ifndef VINTGFX_CRT3_H
#define VINTGFX_CRT3_H

#include <vintgfx/ef9365.h>

VTGX_BEGIN_API

/* The first port as the manual sets the DIL switch. Any multiple of 10h is possible. */
#define VTGX_CRT3_BASE 0x30

/*
 * The manual does not say how the readback port presents its eight dots. Without the first flag,
 * bit 0 is the leftmost. The driver finds out for itself how a lit dot reads: the second flag only
 * counts if the cleared screen reads as neither 00h nor FFh.
 */
#define VTGX_CRT3_MSB_LEFT 0x01
#define VTGX_CRT3_LIT_HIGH 0x02

typedef struct vtgx_crt3 {
    vtgx_ef9365 chip;
} vtgx_crt3;

/* Clears the screen and switches the monitor to it. `board` and `link` must outlive `g`. */
void VTGX_API vtgx_crt3_init(vtgx *g, vtgx_crt3 *board, vtgx_link *link, unsigned base,
                             unsigned flags) VTGX_CALL;

/* The same for small programs: the board only clears, and draws and erases solid lines. */
void VTGX_API vtgx_crt3_init_lean(vtgx *g, vtgx_crt3 *board, vtgx_link *link, unsigned base,
                                  unsigned flags) VTGX_CALL;

VTGX_END_API

#endif
