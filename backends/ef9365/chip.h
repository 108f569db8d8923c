/*
 * The EF9365/66 driver; registers.h has the protocol. The pen or eraser stays down throughout,
 * because writing X and Y moves it without drawing. A register is written only when it changes.
 */
#ifndef VTGI_EF9365_CHIP_H
#define VTGI_EF9365_CHIP_H

#include <vintgfx/ef9365.h>

#include "core/driver/ports.h"
#include "ef9365/registers.h"

#define CHIP VTGI_BOARD(vtgx_ef9365, vtgi_ef_chip)

#define EF_LEAN_FEATURES                                                                           \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE))
#define EF_FEATURES                                                                                \
    (EF_LEAN_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_DASH) |                                      \
     VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_RECT) | VTGX_FEATURE_BIT(VTGX_FEATURE_BOARD_FONT) |        \
     VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK) | VTGX_FEATURE_BIT(VTGX_FEATURE_SHOW) |               \
     VTGX_FEATURE_BIT(VTGX_FEATURE_LOCATOR))

/* At 14 MHz, 512 dots are about as wide as the picture is high, whatever its number of lines. */
#define EF_INFO(name, height, pages, traits, native, emulated)                                     \
    {                                                                                              \
        name, EF_WIDTH, height, EF_WIDTH, height, 1, EF_WIDTH / (height), 2, pages, 1,             \
            VTGX_TRAIT_DIRECTED_LINES | (traits), 0, native, emulated                              \
    }

/* The ROM has arrows and a bar for these, and ends there. Numbers, because cc65 maps literals. */
#define EF_CIRCUMFLEX 0x5E
#define EF_UNDERSCORE 0x5F
#define EF_TILDE 0x7E
#define EF_HAS_CODE(code) ((code) < EF_TILDE && (code) != EF_CIRCUMFLEX && (code) != EF_UNDERSCORE)

/* A bit that marks a copy as stale. */
#define EF_UNKNOWN 0x80

#if VTGI_SMALL_MACHINE
extern vtgx_ef9365 vtgi_ef_chip[1];
extern const vtgi_residence vtgi_ef_residence;

#define vtgi_ef_attach(g, ...) vtgi_ef_attach(__VA_ARGS__)
#define vtgi_ef_reset(g) vtgi_ef_reset()
#define vtgi_ef_wait(g) vtgi_ef_wait()
#define vtgi_ef_put(g, ...) vtgi_ef_put(__VA_ARGS__)
#define vtgi_ef_get(g, ...) vtgi_ef_get(__VA_ARGS__)
#define vtgi_ef_command(g, ...) vtgi_ef_command(__VA_ARGS__)
#define vtgi_ef_set_mode(g, ...) vtgi_ef_set_mode(__VA_ARGS__)
#define vtgi_ef_set_size(g, ...) vtgi_ef_set_size(__VA_ARGS__)
#define vtgi_ef_set_style(g, ...) vtgi_ef_set_style(__VA_ARGS__)
#define vtgi_ef_invert_line(g, ...) vtgi_ef_invert_line(__VA_ARGS__)
#define vtgi_ef_begin(g, ...) vtgi_ef_begin(__VA_ARGS__)
#define vtgi_ef_move(g, ...) vtgi_ef_move(__VA_ARGS__)
#define vtgi_ef_draw(g, ...) vtgi_ef_draw(__VA_ARGS__)
#define vtgi_ef_draw_halves(g, ...) vtgi_ef_draw_halves(__VA_ARGS__)
#define vtgi_ef_vector(g, ...) vtgi_ef_vector(__VA_ARGS__)
#define vtgi_ef_blocks(g, ...) vtgi_ef_blocks(__VA_ARGS__)
#define vtgi_ef_hatch(g, ...) vtgi_ef_hatch(__VA_ARGS__)
#define vtgi_ef_dots_across(g, ...) vtgi_ef_dots_across(__VA_ARGS__)
#define vtgi_ef_dots_up(g, ...) vtgi_ef_dots_up(__VA_ARGS__)
#define vtgi_ef_send_codes(g, ...) vtgi_ef_send_codes(__VA_ARGS__)
#define vtgi_ef_fetch(g, ...) vtgi_ef_fetch(__VA_ARGS__)
#define vtgi_ef_locate(g, ...) vtgi_ef_locate(__VA_ARGS__)
#define vtgi_crt3_start(g, ...) vtgi_crt3_start(__VA_ARGS__)
#define vtgi_cbm_start(g, ...) vtgi_cbm_start(__VA_ARGS__)
#define vtgi_cbm_put_mode(g, ...) vtgi_cbm_put_mode(__VA_ARGS__)
#endif

/* ---- Registers ---- */

/* Follows VTGI_INIT(). The copy then stands for the registers as vtgi_ef_reset() leaves them. */
void vtgi_ef_attach(VTGI_CONTEXT, unsigned base);
/* Also clears the screen. */
void vtgi_ef_reset(VTGI_CONTEXT);
void vtgi_ef_wait(VTGI_CONTEXT);
/* Waits, then writes VTGI_PAIR(offset, value). */
void vtgi_ef_put(VTGI_CONTEXT, unsigned pair);
uint8_t vtgi_ef_get(VTGI_CONTEXT, uint8_t offset);
void vtgi_ef_command(VTGI_CONTEXT, uint8_t command);
void vtgi_ef_set_mode(VTGI_CONTEXT, uint8_t mode);
/* From 1 to 16. */
uint8_t vtgi_ef_nearest_scale(unsigned pixels, uint8_t unit);
void vtgi_ef_set_style(VTGI_CONTEXT, uint8_t style);
/* Sets CSIZE to VTGI_PAIR(across, up), each from 1 to 16. */
void vtgi_ef_set_size(VTGI_CONTEXT, unsigned scales);
/* Sets up `style` in CTRL2, and the context's write mode. Gives 0 if that takes CHIP->invert. */
uint8_t vtgi_ef_begin(VTGI_CONTEXT, uint8_t style);
void vtgi_ef_move(VTGI_CONTEXT, const vtgx_point *to);

/* ---- Drawing in the mode and style that are set up ---- */

/* A dashed vector must not exceed EF_MAX_DELTA. */
void vtgi_ef_draw(VTGI_CONTEXT, const vtgx_point *to);
void vtgi_ef_draw_halves(VTGI_CONTEXT, const vtgx_point *to);
/* Takes two points, or a box or segment, which begin with the same four numbers. */
void vtgi_ef_vector(VTGI_CONTEXT, const void *ends);
void vtgi_ef_blocks(VTGI_CONTEXT, const vtgx_box *box);
/* Fills with lines if they can make the pattern; otherwise returns 0. */
uint8_t vtgi_ef_hatch(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
/* Stops at a code that the ROM lacks, and gives how many it sent. `count` is at least 1. */
int vtgi_ef_send_codes(VTGI_CONTEXT, const char *codes, int count);
/* A dot for each set bit: to the right from bit 7, or upwards from bit 0. */
void vtgi_ef_dots_across(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits);
void vtgi_ef_dots_up(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits);

/* ---- Reading ---- */

/* The eight dots of the byte that holds `at`: lit as 1, the leftmost in bit 7. */
uint8_t vtgi_ef_fetch(VTGI_CONTEXT, const vtgx_point *at);
/* For CHIP->invert. */
void vtgi_ef_invert(VTGI_CONTEXT, const vtgx_box *box);
/* As the `line` hook. */
int vtgi_ef_invert_line(VTGI_CONTEXT, const vtgx_segment *segment);
/* Turns a byte end for end. */
uint8_t vtgi_ef_mirror(uint8_t dots);

/*
 * Looks for the light pen, a frame at a time. `pressed` tells whether its contact is closed; NULL
 * if the board has none.
 */
int vtgi_ef_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds,
                   uint8_t (*pressed)(vtgx *));

/* ---- Hooks ---- */

void vtgi_ef_clear(VTGI_CONTEXT);
void vtgi_ef_flush(VTGI_CONTEXT);
void vtgi_ef_close(VTGI_CONTEXT);
void vtgi_ef_point(VTGI_CONTEXT, int x, int y);
int vtgi_ef_solid_line(VTGI_CONTEXT, const vtgx_segment *segment);
int vtgi_ef_line(VTGI_CONTEXT, const vtgx_segment *segment);
int vtgi_ef_path(VTGI_CONTEXT, const vtgx_point *points, int count);
int vtgi_ef_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
/* The same for all that is no solid run. */
int vtgi_ef_area(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
void vtgi_ef_font(VTGI_CONTEXT, vtgx_point *cell);
int vtgi_ef_character(VTGI_CONTEXT, int x, int y, uint8_t code);
int vtgi_ef_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count);
int vtgi_ef_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits);
int vtgi_ef_glyph(VTGI_CONTEXT, int x, int y, const uint8_t *columns);
void vtgi_ef_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride);
void vtgi_ef_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits);
int vtgi_ef_wait_blank(VTGI_CONTEXT);

/* Single dots take more port writes than runs, but far less of an 8-bit processor's time. */
#if VTGI_SMALL_MACHINE && !VTGI_FOR_SIZE
#define EF_DOT_HOOK(hook) hook
#else
#define EF_DOT_HOOK(hook) NULL
#endif

/* The table of a full driver. Name VTGI_FOR_SIZE beside it, so that the build sees it matters. */
/* clang-format off */
#define EF_DRIVER(show, page, pan, locate) {                                                       \
    VTGX_DRIVER_VERSION, vtgi_ef_clear, vtgi_ef_point, vtgi_ef_box, vtgi_ef_line, vtgi_ef_flush,   \
    NULL /* close */, vtgi_ef_path, NULL /* frame */, NULL /* triangle */, NULL /* oval */,        \
    NULL /* flood */, EF_DOT_HOOK(vtgi_ef_glyph), vtgi_ef_font, vtgi_ef_character,                 \
    NULL /* write */, vtgi_ef_read, NULL /* set_palette */, NULL /* get_palette */, show, page,    \
    NULL /* zoom */, pan, NULL /* split */, locate, NULL /* key */, vtgi_ef_text,                  \
    EF_DOT_HOOK(vtgi_ef_dots), vtgi_ef_match, vtgi_ef_wait_blank }
/* clang-format on */

extern const vtgx_driver vtgi_ef_lean_driver;

/* ---- Boards. Each start follows VTGI_INIT(). ---- */

void vtgi_crt3_start(VTGI_CONTEXT, unsigned base);
void vtgi_cbm_start(VTGI_CONTEXT, uint8_t flags);
#define CBM_IS_MANUAL (CHIP->flags & VTGX_CBM_MANUAL_LAYOUT)
uint8_t vtgi_cbm_fetch(VTGI_CONTEXT);
/* Waits, then writes CBM_MODE in the board's layout. */
void vtgi_cbm_put_mode(VTGI_CONTEXT, uint8_t bits);

#endif
