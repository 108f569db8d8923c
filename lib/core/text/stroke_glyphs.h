/*
 * The stroke font's data. A glyph is a list of bytes, most of them points on a grid 7 wide and 16
 * high, with y in the high nibble. A control point bends the line between its neighbours into a
 * parabola; between two control points in a row, the curve passes through their middle.
 */
#ifndef VTGI_STROKE_GLYPHS_H
#define VTGI_STROKE_GLYPHS_H

#include <vintgfx/driver.h>

#define VTGI_BASELINE 3
#define VTGI_GRID_TOP 15
#define VTGI_GRID_MIDDLE 3
#define VTGI_COLUMN_BITS 0x07
#define VTGI_CONTROL 0x08

/* Column 7 holds the bytes that are not points. */
#define VTGI_GLYPH_END 0x07
#define VTGI_PEN_UP 0x17
#define VTGI_INCLUDE 0x27 /* only at the start of a glyph; another glyph's code follows */

/* Parts of glyphs take the codes that Latin-1 leaves free. Those up to the ring sit on top. */
enum {
    VTGI_GRAVE = 0x80,
    VTGI_ACUTE,
    VTGI_CIRCUMFLEX,
    VTGI_TILDE,
    VTGI_DIAERESIS,
    VTGI_RING,
    VTGI_CEDILLA,
    VTGI_LEFT_BOWL,
    VTGI_RIGHT_BOWL,
    VTGI_ARCH,
    VTGI_DOTLESS_I,
    VTGI_ONE_OVER,
    VTGI_QUARTER,
    VTGI_CAPITAL_AE,
    VTGI_CAPITAL_ETH,
    VTGI_TIMES,
    VTGI_CAPITAL_THORN,
    VTGI_SHARP_S,
    VTGI_SMALL_AE,
    VTGI_ETH_TOP,
    VTGI_DIVISION_DOTS,
    VTGI_SMALL_SLASH,
    VTGI_END_OF_PARTS
};

#define VTGI_FIRST_CODE 0x20
#define VTGI_FIRST_SYMBOL 0xA0
#define VTGI_FIRST_COMPOSITE 0xC0
#define VTGI_SMALL_LETTERS 0x60 /* both bits are set in 60h-7Fh and E0h-FFh */

typedef struct vtgi_composite {
    uint8_t base, mark;
} vtgi_composite;

/* 20h-7Fh, the parts, and A0h-BFh. */
const uint8_t *vtgi_stroke_glyph(uint8_t code);
/* C0h-FFh. */
extern const vtgi_composite vtgi_stroke_letters[];

#endif
