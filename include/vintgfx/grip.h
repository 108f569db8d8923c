/* The graphics driver of the Conitec GRIP-4 and GRIP-5. The rest is in grip_commands.h. */
#ifndef VINTGFX_GRIP_H
#define VINTGFX_GRIP_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/* The flags of the init functions. */
#define VTGX_GRIP_INTERLACE 0x01 /* 560 rows and one page, not 280 rows and two */
#define VTGX_GRIP_COLOR 0x02     /* a colour card: 16 colours */
#define VTGX_GRIP_TWO_CARDS 0x04 /* two cascaded colour cards: 128 colours */
#define VTGX_GRIP_TALL 0x08      /* GRIP-5 only: 288 or 576 rows */
#define VTGX_GRIP_XON_XOFF 0x10  /* the card throttles the serial line with XON and XOFF */
#define VTGX_GRIP_7_BITS 0x20    /* the line loses bit 7, so transfers go in hexadecimal */
#define VTGX_GRIP_NO_RESET 0x40  /* a reset would change the line's baud rate: none is sent */

/* What the driver knows of the card, so that it repeats nothing. Programs leave it alone. */
typedef struct vtgx_grip {
    vtgx_point pen;    /* the card's stored address */
    vtgx_point cursor; /* where the next Tektronix character goes, in pixels */
    uint8_t flags, switches;
    uint8_t emulation, state;
    uint8_t mode, line_type, spray;
    uint8_t foreground, background;
    uint8_t attributes, charset;
    uint8_t target, source, plane;
    uint8_t chosen_target, chosen_source, chosen_plane;
    uint8_t rows, columns, spacing, status_lines;
    uint8_t pattern[8];
    uint8_t key_count, keys[8];
    uint8_t line, early_reply;
    uint16_t hues[16];
} vtgx_grip;

/*
 * Each clears the screen and turns the status lines off. `link` needs `send`; with `receive` there
 * are also readback, flood fill, the light pen, keys and inverting in colour.
 */
void VTGX_API vtgx_grip4_init(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
    VTGX_CALL; /* 4.1 or 4.53 */
void VTGX_API vtgx_grip5_init(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
    VTGX_CALL; /* 5.53 */

/* Small drivers that draw everything as solid vectors, in black and white whatever the flags. */
void VTGX_API vtgx_grip4_init_lean(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;
void VTGX_API vtgx_grip5_init_lean(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
    VTGX_CALL;

VTGX_END_API

#endif
