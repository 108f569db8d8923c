/*
 * Drivers for the Tektronix 4010 (1024x780), the 4014 with its Enhanced Graphics Module (4096x3120)
 * and their emulators. The link needs `send`, and `receive` for the crosshair and keys.
 */
#ifndef VINTGFX_TEK_H
#define VINTGFX_TEK_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/* At most one of these. Each switches the emulator to graphics at init and back at close. */
#define VTGX_TEK_XTERM 0x01
#define VTGX_TEK_KERMIT 0x02 /* also gives eight colours */

/* The driver's state. Its members may change in any version, within the same size. */
typedef struct vtgx_tek {
    void *spare;
    unsigned baud;
    vtgx_point beam; /* in 12-bit units */
    uint8_t flags;
    uint8_t is_4014;
    uint8_t address_time; /* how many bytes go by while the beam travels */
    uint8_t mode, style, size, color, phase;
    uint8_t blank, lit;
    uint8_t address[5]; /* the last one, as far as the terminal is sure to remember it */

    uint8_t crosshair, reply_size, reply[5];
    uint8_t key_count, keys[8];

    /* What the 4014 holds back: short lines, or the runs of one row. Never both. */
    uint8_t step_count, run_count;
    union {
        struct {
            vtgx_point end;
            uint8_t saving, codes[9];
        } steps;
        struct {
            int y, left[4], right[4];
            uint8_t bits;
        } runs;
    } held;
    uint8_t reserved[5];
} vtgx_tek;

/*
 * Each erases the screen. A `baud` other than 0 pads the stream for a real terminal at that rate,
 * which has no flow control. The lean forms link only what clearing and white lines need.
 */
void VTGX_API vtgx_tek4010_init(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                                unsigned flags) VTGX_CALL;
void VTGX_API vtgx_tek4014_init(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                                unsigned flags) VTGX_CALL;
void VTGX_API vtgx_tek4010_init_lean(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                                     unsigned flags) VTGX_CALL;
void VTGX_API vtgx_tek4014_init_lean(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                                     unsigned flags) VTGX_CALL;

VTGX_END_API

#endif
