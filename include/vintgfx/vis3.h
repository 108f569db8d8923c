/*
 * The VIS3 card of the K1520 bus: a U82720 (uPD7220) that shows 384x288 pixels in 16 colours, from
 * the bottom left of a memory of 512x512. Its link must put all 16 address bits on the bus.
 */
#ifndef VINTGFX_VIS3_H
#define VINTGFX_VIS3_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

#define VTGX_VIS3_BASE 0xA0

/* Flags for vtgx_vis3_init(). */
#define VTGX_VIS3_8MHZ 0x01  /* the crystal has 8 MHz, not 8.34 */
#define VTGX_VIS3_256K 0x02  /* 256K words of memory, used as 1020x1024 pixels */
#define VTGX_VIS3_SLAVE 0x04 /* vertical sync comes from another card, which is started first */
#define VTGX_VIS3_FLASH 0x08 /* draw outside the blanking too: faster, but with streaks */

struct vtgi_vis3_transfer;

/* The driver's state. The caller owns it and leaves its members alone. */
typedef struct vtgx_vis3 {
    size_t ready; /* 0, or the write mode and colour that the ink in force draws in one pass */
    uint8_t base, flags;
    uint8_t room;          /* bytes that the FIFO is known to take */
    uint8_t ink, next_ink; /* colour mask and write mode of this pass and of the next */
    uint8_t used_planes;   /* written to since the last clear */
    uint8_t zoom;          /* the parameter of the last ZOOM */
    uint8_t blanked;
    uint8_t tile[8]; /* bytes 8 to 15 of the parameter RAM */
    vtgx_point pan, split;
    int split_rows;
    const struct vtgi_vis3_transfer *transfer;
    void *reserved[2];
} vtgx_vis3;

/* Starts the card at port `base`, a multiple of 16, clears its memory and turns the monitor on. */
void VTGX_API vtgx_vis3_init(vtgx *g, vtgx_vis3 *board, vtgx_link *link, unsigned base,
                             unsigned flags) VTGX_CALL;

/* The same for the smallest programs: the card draws solid lines, and all else is made of them. */
void VTGX_API vtgx_vis3_init_lean(vtgx *g, vtgx_vis3 *board, vtgx_link *link, unsigned base,
                                  unsigned flags) VTGX_CALL;

/* The calls below need a VIS3 with the full driver and no filter, and record an error elsewhere. */

/* Whether vtgx_put_block() and vtgx_get_block() move their pixels by DMA, or through the FIFO. */
void VTGX_API vtgx_vis3_dma(vtgx *g, int on) VTGX_CALL;

/*
 * Draws 8x8 dots with the card's character generator: rows top first, bit 7 on the left, the
 * bottom left dot at (x, y). `direction` counts eighths of a turn anticlockwise from east, and
 * `zoom` is 1 to 16. On a diagonal the dots stand a diagonal step apart. Gaps stay in every mode.
 */
void VTGX_API vtgx_vis3_character(vtgx *g, int x, int y, const uint8_t *rows, int direction,
                                  int zoom, int slanted) VTGX_CALL;

VTGX_END_API

#endif
