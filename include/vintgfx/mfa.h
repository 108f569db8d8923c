/* The BFZ/MFA 8.2 video interface: a text terminal whose 64x16 characters make 64x32 pixels. */
#ifndef VINTGFX_MFA_H
#define VINTGFX_MFA_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

#define VTGX_MFA_COLUMNS 64
#define VTGX_MFA_ROWS 16
#define VTGX_MFA_BAUD 1200

/*
 * Writing the bottom right character scrolls the screen, so it is left dark. With this flag the
 * driver reaches it by rolling the screen round once, which can be seen.
 */
#define VTGX_MFA_CORNER 0x01

/* The terminal cannot be read, so the driver keeps its characters. The members are private. */
typedef struct vtgx_mfa_cells {
    uint8_t wanted[VTGX_MFA_COLUMNS * VTGX_MFA_ROWS];
    uint8_t shown[VTGX_MFA_COLUMNS * VTGX_MFA_ROWS];
} vtgx_mfa_cells;

/* The members are private. */
typedef struct vtgx_mfa {
    void *spare;
    vtgx_mfa_cells *cells;
    uint8_t column, row; /* of the cursor */
    uint8_t changed;     /* which bands of rows, since the last flush */
    uint8_t cleared;     /* nothing has been sent since a clear */
    uint8_t flags;
    unsigned padding, clear_padding;
    void *reserved[2];
} vtgx_mfa;

/*
 * Clears the screen. Drawing is sent at each flush. `baud` sets the padding; 0 sends none.
 * `board`, `link` and `cells` must outlive `g`.
 */
void VTGX_API vtgx_mfa_init(vtgx *g, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells,
                            unsigned baud, unsigned flags) VTGX_CALL;

/* The same for small programs, without the board's font, readback and keys. */
void VTGX_API vtgx_mfa_init_lean(vtgx *g, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells,
                                 unsigned baud, unsigned flags) VTGX_CALL;

/* Sends what has been drawn, then rings the bell. Needs an MFA without filters. */
void VTGX_API vtgx_mfa_bell(vtgx *g) VTGX_CALL;

VTGX_END_API

#endif
