/*
 * The EF9365/66 driver; registers.h has the protocol. The pen or eraser stays down throughout,
 * because writing X and Y moves it without drawing. A register is written only when it changes.
 */
#ifndef VTGI_EF9365_CHIP_H
#define VTGI_EF9365_CHIP_H

#include "ef9365/registers.h"
#include <vintgfx/driver.h>
#include <vintgfx/ef9365.h>

/* cc65 keeps a `register` pointer in the zero page; other compilers choose better unaided. */
#ifdef __CC65__
#define EF_FAST register
#else
#define EF_FAST
#endif

#define EF_LEAN_FEATURES                                                                           \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE))
#define EF_FEATURES                                                                                \
    (EF_LEAN_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_DASH) |                                      \
     VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_RECT) | VTGX_FEATURE_BIT(VTGX_FEATURE_BOARD_FONT) |        \
     VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK) | VTGX_FEATURE_BIT(VTGX_FEATURE_SHOW) |               \
     VTGX_FEATURE_BIT(VTGX_FEATURE_LOCATOR))

/* At 14 MHz, 512 dots are about as wide as the picture is high, whatever its number of lines. */
#define EF_INFO(name, height, pages, native, emulated)                                             \
    {                                                                                              \
        name, EF_WIDTH, height, EF_WIDTH, height, 1, EF_WIDTH / (height), 2, pages, 1,             \
            VTGX_TRAIT_DIRECTED_LINES, 0, native, emulated                                         \
    }

/*
 * SDCC passes two words in registers and all else on the stack, at several times the cost in
 * bytes and cycles. So functions here take the chip and one word: a pointer, or a pair of bytes.
 */
#define EF_PAIR(high, low) ((unsigned)(uint8_t)(high) << 8 | (uint8_t)(low))
#define EF_HIGH(pair) ((uint8_t)((unsigned)(pair) >> 8))
#define EF_LOW(pair) ((uint8_t)(pair))

/* A bit that marks a copy as stale. */
#define EF_UNKNOWN 0x80

/* ---- Registers ---- */

/* Sets up g->board for the registers as vtgi_ef_reset() will leave them. */
vtgx_ef9365 *vtgi_ef_attach(vtgx *g, unsigned base);
/* Also clears the screen. */
void vtgi_ef_reset(vtgx_ef9365 *chip);
void vtgi_ef_wait(vtgx_ef9365 *chip);
/* Waits, then writes EF_PAIR(offset, value). */
void vtgi_ef_put(vtgx_ef9365 *chip, unsigned pair);
uint8_t vtgi_ef_get(vtgx_ef9365 *chip, unsigned offset);
void vtgi_ef_command(vtgx_ef9365 *chip, unsigned command);
void vtgi_ef_set_mode(vtgx_ef9365 *chip, unsigned mode);
void vtgi_ef_set_style(vtgx_ef9365 *chip, unsigned style);
/* Sets CSIZE to EF_PAIR(across, up), each from 1 to 16. */
void vtgi_ef_set_size(vtgx_ef9365 *chip, unsigned scales);
/* Sets up the context's write mode, and `style` in CTRL2. */
vtgx_ef9365 *vtgi_ef_begin(vtgx *g, unsigned style);
void vtgi_ef_move(vtgx_ef9365 *chip, const vtgx_point *to);

/* ---- Drawing in the mode and style that are set up ---- */

/* Draws through the points from `to` up to `end`. Stops at one beyond EF_MAX_DELTA; returns where.
 */
const vtgx_point *vtgi_ef_draw_near(vtgx_ef9365 *chip, const vtgx_point *to, const vtgx_point *end);
/* A dashed vector must not exceed EF_MAX_DELTA. */
void vtgi_ef_draw(vtgx_ef9365 *chip, const vtgx_point *to);
/* Takes two points, or a box or segment, which begin with the same four numbers. */
void vtgi_ef_vector(vtgx_ef9365 *chip, const void *ends);
/* Fills with lines if they can make the pattern; otherwise returns 0. */
uint8_t vtgi_ef_hatch(vtgx_ef9365 *chip, const vtgx_box *box, const uint8_t *pattern);

/* The dots from `at` to the end of its byte, lit as 1, with `at` itself in bit 0. */
uint8_t vtgi_ef_fetch(vtgx_ef9365 *chip, const vtgx_point *at);

/*
 * Looks for the light pen, a frame at a time. `pressed` tells whether its contact is closed; NULL
 * if the board has none.
 */
int vtgi_ef_locate(vtgx *g, vtgx_event *event, unsigned milliseconds,
                   uint8_t (*pressed)(vtgx_ef9365 *chip));

/* ---- Hooks ---- */

void vtgi_ef_clear(vtgx *g);
void vtgi_ef_flush(vtgx *g);
void vtgi_ef_close(vtgx *g);
int vtgi_ef_solid_line(vtgx *g, const vtgx_segment *segment);
int vtgi_ef_line(vtgx *g, const vtgx_segment *segment);
int vtgi_ef_path(vtgx *g, const vtgx_point *points, int count);
int vtgi_ef_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
void vtgi_ef_font(vtgx *g, vtgx_point *cell);
int vtgi_ef_character(vtgx *g, int x, int y, uint8_t code);
void vtgi_ef_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride);

extern const vtgx_driver vtgi_ef_lean_driver;

/* ---- Boards. Each start follows vtgx_init(). ---- */

void vtgi_crt3_start(vtgx *g, unsigned base);
void vtgi_cbm_start(vtgx *g, unsigned flags);
/* Waits, then writes CBM_MODE in the board's layout. */
void vtgi_cbm_put_mode(vtgx_ef9365 *chip, unsigned bits);

#endif
