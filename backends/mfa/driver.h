/* The MFA driver: it draws in its copy of the characters, and a flush sends what differs. */
#ifndef VTGI_MFA_DRIVER_H
#define VTGI_MFA_DRIVER_H

#include "mfa/codes.h"
#include <vintgfx/driver.h>

#define MFA_HEIGHT (2 * VTGX_MFA_ROWS)
#define MFA_LEAN_FEATURES                                                                          \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

/* A character is three times as high as it is wide on a 4:3 screen. */
#define MFA_INFO(native, emulated)                                                                 \
    {                                                                                              \
        "mfa", VTGX_MFA_COLUMNS, MFA_HEIGHT, VTGX_MFA_COLUMNS, MFA_HEIGHT, 2, 3, 2, 1, 1,          \
            VTGX_TRAIT_RASTER, 0, native, emulated                                                 \
    }

/* Follows vtgx_init() and the setting of `cells` and `flags`. */
void vtgi_mfa_start(vtgx *g, unsigned baud);

/* Sends a code, and its padding. */
void vtgi_mfa_send(vtgx_mfa *board, unsigned code);

uint8_t *vtgi_mfa_cell(const vtgx *g, uint8_t x, uint8_t y);
/* Bit 0 is a character's lower pixel and bit 1 its upper. Text counts as both. */
uint8_t vtgi_mfa_pixels(uint8_t code);

/* Hooks. */
void vtgi_mfa_clear(vtgx *g);
void vtgi_mfa_point(vtgx *g, int x, int y);
void vtgi_mfa_flush(vtgx *g);

#endif
