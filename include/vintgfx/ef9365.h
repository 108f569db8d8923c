/* What the boards with a Thomson EF9365 or EF9366 share. Include <vintgfx/crt3.h> or cbm.h. */
#ifndef VINTGFX_EF9365_H
#define VINTGFX_EF9365_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

/* The driver's copy of the chip's registers. Its members are private. */
typedef struct vtgx_ef9365 {
    void *unused;
    unsigned base;
    vtgx_point at;
    uint8_t busy; /* a command has been sent since the last wait */
    uint8_t delta_x, delta_y;
    uint8_t style;   /* CTRL2 */
    uint8_t mode;    /* the write mode that is set up */
    uint8_t flags;   /* as given to the board's init */
    uint8_t latch;   /* the board's own register, if it has one */
    unsigned scales; /* CSIZE */

    /* The board's part. All are NULL in a lean driver. */
    void VTGX_API (*mode_changed)(vtgx *g) VTGX_CALL;
    uint8_t VTGX_API (*fetch)(vtgx *g) VTGX_CALL;
    void VTGX_API (*invert)(vtgx *g, const vtgx_box *box)
        VTGX_CALL; /* NULL if the board does it itself */
    void *reserved[1];
} vtgx_ef9365;

#endif
