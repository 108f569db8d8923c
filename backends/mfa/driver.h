/* The MFA driver: it draws in its copy of the characters, and a flush sends what differs. */
#ifndef VTGI_MFA_DRIVER_H
#define VTGI_MFA_DRIVER_H

#include "core/driver/bytes.h"
#include "mfa/codes.h"

/* The driver's state. */
#define MFA VTGI_BOARD(vtgx_mfa, vtgi_mfa_board)
#define MFA_RESIDENCE (&vtgi_mfa_residence)
#if VTGI_SMALL_MACHINE
extern vtgx_mfa vtgi_mfa_board[1];
extern const vtgi_residence vtgi_mfa_residence;
#endif

#define MFA_HEIGHT (2 * VTGX_MFA_ROWS)
#define MFA_LEAN_FEATURES                                                                          \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

/* A character is three times as high as it is wide on a 4:3 screen. */
#define MFA_INFO(native, emulated)                                                                 \
    {                                                                                              \
        "mfa", VTGX_MFA_COLUMNS, MFA_HEIGHT, VTGX_MFA_COLUMNS, MFA_HEIGHT, 2, 3, 2, 1, 1,          \
            VTGX_TRAIT_RASTER, 0, native, emulated                                                 \
    }

/* A character's two pixels. Text counts as both. */
#define MFA_LOWER 1
#define MFA_UPPER 2
#define MFA_BOTH 3
#define MFA_PIXEL_OF(y) ((uint8_t)(((uint8_t)(y)&1) + MFA_LOWER))

/* `changed` has a bit for each band of four rows of pixels, with the top band in bit 7. */
#define MFA_BAND_CELLS (2 * VTGX_MFA_COLUMNS)
#define MFA_BAND_OF(y) (vtgi_mfa_bands[(uint8_t)((uint8_t)(y) >> 2)])
#define MFA_BANDS(bottom, top) ((uint8_t)(2 * MFA_BAND_OF(top) - MFA_BAND_OF(bottom)))
extern const uint8_t vtgi_mfa_bands[];

#if VTGI_SMALL_MACHINE
#define vtgi_mfa_start(g, ...) vtgi_mfa_start(__VA_ARGS__)
#define vtgi_mfa_send(g, ...) vtgi_mfa_send(__VA_ARGS__)
#define vtgi_mfa_cell(g, ...) vtgi_mfa_cell(__VA_ARGS__)
#define vtgi_mfa_paint(g, ...) vtgi_mfa_paint(__VA_ARGS__)
#endif

/* Follows VTGI_INIT() and the setting of `cells` and `flags`. */
void vtgi_mfa_start(VTGI_CONTEXT, unsigned baud);

/* Sends a code, and its padding. */
void vtgi_mfa_send(VTGI_CONTEXT, uint8_t code);

uint8_t *vtgi_mfa_cell(const VTGI_CONTEXT, uint8_t x, uint8_t y);
/* Draws in a cell those of its pixels. The caller notes it in `changed`. */
void vtgi_mfa_paint(VTGI_CONTEXT, uint8_t pixels, uint8_t *cell);

/* How many cells from `wanted` on are shown as they are wanted, up to `most` >= 1. */
uint8_t vtgi_mfa_count_shown(uint8_t most, const uint8_t *wanted);
/* The column from which a row is blank. */
uint8_t vtgi_mfa_row_length(const uint8_t *row);

/* Hooks. */
void vtgi_mfa_clear(VTGI_CONTEXT);
void vtgi_mfa_point(VTGI_CONTEXT, int x, int y);
int vtgi_mfa_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_mfa_line(VTGI_CONTEXT, const vtgx_segment *segment);
void vtgi_mfa_flush(VTGI_CONTEXT);

#endif
