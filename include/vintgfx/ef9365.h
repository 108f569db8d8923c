/* What the boards with a Thomson EF9365 or EF9366 share. Include <vintgfx/crt3.h> or cbm.h. */
#ifndef VINTGFX_EF9365_H
#define VINTGFX_EF9365_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

/* The driver's copy of the chip's registers. Its members are private. */
typedef struct vtgx_ef9365 {
    vtgx_link *link;
    unsigned base;
    vtgx_point at;
    uint8_t busy; /* a command has been sent since the last wait */
    uint8_t delta_x, delta_y;
    uint8_t style;   /* CTRL2 */
    uint8_t mode;    /* the write mode that is set up */
    uint8_t flags;   /* as given to the board's init */
    uint8_t latch;   /* the board's own register, if it has one */
    unsigned scales; /* CSIZE */

    /* The board's part. Both are NULL in a lean driver. */
    void (*mode_changed)(struct vtgx_ef9365 *chip) VTGX_CALL;
    uint8_t (*fetch)(struct vtgx_ef9365 *chip) VTGX_CALL;
    void *reserved[2];
} vtgx_ef9365;

#endif
