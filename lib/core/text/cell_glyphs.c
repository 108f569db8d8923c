/* The cell font, drawn row by row below and turned into columns by the compiler. */
#include "core/text/text.h"

#define FIRST_ASCII 0x20
#define FIRST_LATIN 0xA0
#define ASCII_GLYPHS 96

/* clang-format off */
/* The 32 rows that five dots can make, counting from 0. */
enum {
    ROW_____, ROW____X, ROW___X_, ROW___XX, ROW__X__, ROW__X_X, ROW__XX_, ROW__XXX,
    ROW_X___, ROW_X__X, ROW_X_X_, ROW_X_XX, ROW_XX__, ROW_XX_X, ROW_XXX_, ROW_XXXX,
    ROWX____, ROWX___X, ROWX__X_, ROWX__XX, ROWX_X__, ROWX_X_X, ROWX_XX_, ROWX_XXX,
    ROWXX___, ROWXX__X, ROWXX_X_, ROWXX_XX, ROWXXX__, ROWXXX_X, ROWXXXX_, ROWXXXXX
};

#define COLUMN(n, a, b, c, d, e, f, g, h) \
    (uint8_t)(((a) >> (n) & 1) << 7 | ((b) >> (n) & 1) << 6 | ((c) >> (n) & 1) << 5 | \
              ((d) >> (n) & 1) << 4 | ((e) >> (n) & 1) << 3 | ((f) >> (n) & 1) << 2 | \
              ((g) >> (n) & 1) << 1 | ((h) >> (n) & 1))
#define GLYPH(a, b, c, d, e, f, g, h) \
    COLUMN(4, a, b, c, d, e, f, g, h), COLUMN(3, a, b, c, d, e, f, g, h), \
    COLUMN(2, a, b, c, d, e, f, g, h), COLUMN(1, a, b, c, d, e, f, g, h), \
    COLUMN(0, a, b, c, d, e, f, g, h)

/* Eight glyphs side by side: each line of arguments is one row of all eight. */
#define BAND( \
    a0, a1, a2, a3, a4, a5, a6, a7, \
    b0, b1, b2, b3, b4, b5, b6, b7, \
    c0, c1, c2, c3, c4, c5, c6, c7, \
    d0, d1, d2, d3, d4, d5, d6, d7, \
    e0, e1, e2, e3, e4, e5, e6, e7, \
    f0, f1, f2, f3, f4, f5, f6, f7, \
    g0, g1, g2, g3, g4, g5, g6, g7, \
    h0, h1, h2, h3, h4, h5, h6, h7) \
    GLYPH(ROW##a0, ROW##b0, ROW##c0, ROW##d0, ROW##e0, ROW##f0, ROW##g0, ROW##h0), \
    GLYPH(ROW##a1, ROW##b1, ROW##c1, ROW##d1, ROW##e1, ROW##f1, ROW##g1, ROW##h1), \
    GLYPH(ROW##a2, ROW##b2, ROW##c2, ROW##d2, ROW##e2, ROW##f2, ROW##g2, ROW##h2), \
    GLYPH(ROW##a3, ROW##b3, ROW##c3, ROW##d3, ROW##e3, ROW##f3, ROW##g3, ROW##h3), \
    GLYPH(ROW##a4, ROW##b4, ROW##c4, ROW##d4, ROW##e4, ROW##f4, ROW##g4, ROW##h4), \
    GLYPH(ROW##a5, ROW##b5, ROW##c5, ROW##d5, ROW##e5, ROW##f5, ROW##g5, ROW##h5), \
    GLYPH(ROW##a6, ROW##b6, ROW##c6, ROW##d6, ROW##e6, ROW##f6, ROW##g6, ROW##h6), \
    GLYPH(ROW##a7, ROW##b7, ROW##c7, ROW##d7, ROW##e7, ROW##f7, ROW##g7, ROW##h7)

static const uint8_t columns[] = {
    /* 20h */
    BAND(_____,  __X__,  _X_X_,  _____,  __X__,  XX__X,  _XX__,  __X__,
         _____,  __X__,  _X_X_,  _X_X_,  _XXXX,  XX__X,  X__X_,  __X__,
         _____,  __X__,  _____,  XXXXX,  X_X__,  ___X_,  X__X_,  _____,
         _____,  __X__,  _____,  _X_X_,  _XXX_,  __X__,  _XX__,  _____,
         _____,  __X__,  _____,  XXXXX,  __X_X,  _X___,  X_X_X,  _____,
         _____,  _____,  _____,  _X_X_,  XXXX_,  X__XX,  X__X_,  _____,
         _____,  __X__,  _____,  _____,  __X__,  X__XX,  _XX_X,  _____,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 28h */
    BAND(___X_,  _X___,  _____,  _____,  _____,  _____,  _____,  ____X,
         __X__,  __X__,  _X_X_,  __X__,  _____,  _____,  _____,  ___X_,
         _X___,  ___X_,  __X__,  __X__,  _____,  _____,  _____,  ___X_,
         _X___,  ___X_,  XXXXX,  XXXXX,  _____,  XXXXX,  _____,  __X__,
         _X___,  ___X_,  __X__,  __X__,  _____,  _____,  _____,  _X___,
         __X__,  __X__,  _X_X_,  __X__,  __XX_,  _____,  _XX__,  _X___,
         ___X_,  _X___,  _____,  _____,  __X__,  _____,  _XX__,  X____,
         _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____),
    /* 30h */
    BAND(_XXX_,  __X__,  _XXX_,  _XXX_,  __X__,  XXXXX,  __XX_,  XXXXX,
         X___X,  _XX__,  X___X,  X___X,  __X__,  X____,  _X___,  ____X,
         X___X,  X_X__,  ____X,  ____X,  _X___,  X____,  X____,  ___X_,
         X_X_X,  __X__,  __XX_,  __XX_,  _X_X_,  XXXX_,  XXXX_,  ___X_,
         X___X,  __X__,  _X___,  ____X,  X__X_,  ____X,  X___X,  __X__,
         X___X,  __X__,  X____,  X___X,  XXXXX,  ____X,  X___X,  __X__,
         _XXX_,  XXXXX,  XXXXX,  _XXX_,  ___X_,  XXXX_,  _XXX_,  __X__,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 38h */
    BAND(_XXX_,  _XXX_,  _____,  _____,  _____,  _____,  _____,  _XXX_,
         X___X,  X___X,  _XX__,  __XX_,  ___XX,  _____,  XX___,  X___X,
         X___X,  X___X,  _XX__,  __XX_,  _XX__,  XXXXX,  __XX_,  ____X,
         _XXX_,  _XXXX,  _____,  _____,  X____,  _____,  ____X,  __XX_,
         X___X,  ____X,  _____,  _____,  _XX__,  XXXXX,  __XX_,  __X__,
         X___X,  ___X_,  _XX__,  __XX_,  ___XX,  _____,  XX___,  _____,
         _XXX_,  _XX__,  _XX__,  __X__,  _____,  _____,  _____,  __X__,
         _____,  _____,  _____,  _X___,  _____,  _____,  _____,  _____),
    /* 40h */
    BAND(_XXX_,  __X__,  XXXX_,  _XXX_,  XXXX_,  XXXXX,  XXXXX,  _XXX_,
         X___X,  _X_X_,  X___X,  X___X,  X___X,  X____,  X____,  X___X,
         X_XXX,  X___X,  X___X,  X____,  X___X,  X____,  X____,  X____,
         X_X_X,  X___X,  XXXX_,  X____,  X___X,  XXXX_,  XXXX_,  X__XX,
         X_XXX,  XXXXX,  X___X,  X____,  X___X,  X____,  X____,  X___X,
         X____,  X___X,  X___X,  X___X,  X___X,  X____,  X____,  X___X,
         _XXXX,  X___X,  XXXX_,  _XXX_,  XXXX_,  XXXXX,  X____,  _XXX_,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 48h */
    BAND(X___X,  XXXXX,  __XXX,  X___X,  X____,  X___X,  X___X,  _XXX_,
         X___X,  __X__,  ____X,  X___X,  X____,  XX_XX,  XX__X,  X___X,
         X___X,  __X__,  ____X,  X__X_,  X____,  X_X_X,  XX__X,  X___X,
         XXXXX,  __X__,  ____X,  XXX__,  X____,  X_X_X,  X_X_X,  X___X,
         X___X,  __X__,  ____X,  X__X_,  X____,  X___X,  X__XX,  X___X,
         X___X,  __X__,  X___X,  X___X,  X____,  X___X,  X__XX,  X___X,
         X___X,  XXXXX,  _XXX_,  X___X,  XXXXX,  X___X,  X___X,  _XXX_,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 50h */
    BAND(XXXX_,  _XXX_,  XXXX_,  _XXX_,  XXXXX,  X___X,  X___X,  X___X,
         X___X,  X___X,  X___X,  X___X,  __X__,  X___X,  X___X,  X___X,
         X___X,  X___X,  X___X,  X____,  __X__,  X___X,  X___X,  X___X,
         X___X,  X___X,  XXXX_,  _XXX_,  __X__,  X___X,  _X_X_,  X_X_X,
         XXXX_,  X___X,  X__X_,  ____X,  __X__,  X___X,  _X_X_,  X_X_X,
         X____,  X_X_X,  X___X,  X___X,  __X__,  X___X,  __X__,  XX_XX,
         X____,  _XXX_,  X___X,  _XXX_,  __X__,  _XXX_,  __X__,  X___X,
         _____,  ___XX,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 58h */
    BAND(X___X,  X___X,  XXXXX,  _XXX_,  X____,  _XXX_,  __X__,  _____,
         X___X,  X___X,  ____X,  _X___,  _X___,  ___X_,  _X_X_,  _____,
         _X_X_,  _X_X_,  ___X_,  _X___,  _X___,  ___X_,  X___X,  _____,
         __X__,  __X__,  __X__,  _X___,  __X__,  ___X_,  _____,  _____,
         _X_X_,  __X__,  _X___,  _X___,  ___X_,  ___X_,  _____,  _____,
         X___X,  __X__,  X____,  _X___,  ___X_,  ___X_,  _____,  _____,
         X___X,  __X__,  XXXXX,  _XXX_,  ____X,  _XXX_,  _____,  _____,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX),
    /* 60h */
    BAND(_X___,  _____,  X____,  _____,  ____X,  _____,  __XXX,  _____,
         __X__,  _____,  X____,  _____,  ____X,  _____,  _X___,  _____,
         _____,  _XXX_,  XXXX_,  _XXXX,  _XXXX,  _XXX_,  XXXX_,  _XXXX,
         _____,  ____X,  X___X,  X____,  X___X,  X___X,  _X___,  X___X,
         _____,  _XXXX,  X___X,  X____,  X___X,  XXXXX,  _X___,  X___X,
         _____,  X___X,  X___X,  X____,  X___X,  X____,  _X___,  _XXXX,
         _____,  _XXXX,  XXXX_,  _XXXX,  _XXXX,  _XXXX,  _X___,  ____X,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  XXXX_),
    /* 68h */
    BAND(X____,  __X__,  ___X_,  X____,  _XX__,  _____,  _____,  _____,
         X____,  _____,  _____,  X____,  __X__,  _____,  _____,  _____,
         XXXX_,  _XX__,  __XX_,  X___X,  __X__,  XXXX_,  XXXX_,  _XXX_,
         X___X,  __X__,  ___X_,  X__X_,  __X__,  X_X_X,  X___X,  X___X,
         X___X,  __X__,  ___X_,  XXX__,  __X__,  X_X_X,  X___X,  X___X,
         X___X,  __X__,  ___X_,  X__X_,  __X__,  X_X_X,  X___X,  X___X,
         X___X,  _XXX_,  ___X_,  X___X,  ___XX,  X_X_X,  X___X,  _XXX_,
         _____,  _____,  XXX__,  _____,  _____,  _____,  _____,  _____),
    /* 70h */
    BAND(_____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____,
         _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____,
         XXXX_,  _XXXX,  X_XX_,  _XXXX,  XXXX_,  X___X,  X___X,  X___X,
         X___X,  X___X,  XX__X,  X____,  _X___,  X___X,  X___X,  X_X_X,
         X___X,  X___X,  X____,  _XXX_,  _X___,  X___X,  _X_X_,  X_X_X,
         XXXX_,  _XXXX,  X____,  ____X,  _X___,  X___X,  _X_X_,  X_X_X,
         X____,  ____X,  X____,  XXXX_,  __XXX,  _XXXX,  __X__,  _X_X_,
         X____,  ____X,  _____,  _____,  _____,  _____,  _____,  _____),
    /* 78h */
    BAND(_____,  _____,  _____,  ___XX,  __X__,  XX___,  _____,  XXXXX,
         _____,  _____,  _____,  __X__,  __X__,  __X__,  _____,  X___X,
         X___X,  X___X,  XXXXX,  __X__,  __X__,  __X__,  _X___,  XX_XX,
         _X_X_,  X___X,  ___X_,  XX___,  __X__,  ___XX,  X_X_X,  X_X_X,
         __X__,  X___X,  __X__,  __X__,  __X__,  __X__,  ___X_,  XX_XX,
         _X_X_,  _XXXX,  _X___,  __X__,  __X__,  __X__,  _____,  X___X,
         X___X,  ____X,  XXXXX,  ___XX,  __X__,  XX___,  _____,  XXXXX,
         _____,  XXXX_,  _____,  _____,  _____,  _____,  _____,  _____)
/* The GSX-80 drivers have no room for the rest. */
#ifndef VTGI_ASCII_ONLY
    ,
    /* A0h */
    BAND(_____,  _____,  _____,  __XX_,  _____,  X___X,  __X__,  _XXXX,
         _____,  __X__,  __X__,  _X__X,  X___X,  _X_X_,  __X__,  X____,
         _____,  _____,  _XXXX,  _X___,  _XXX_,  __X__,  __X__,  _XXX_,
         _____,  __X__,  X_X__,  XXXX_,  _X_X_,  XXXXX,  _____,  X___X,
         _____,  __X__,  X_X__,  _X___,  _XXX_,  __X__,  __X__,  _XXX_,
         _____,  __X__,  X_X__,  _X___,  X___X,  XXXXX,  __X__,  ____X,
         _____,  __X__,  _XXXX,  XXXXX,  _____,  __X__,  __X__,  XXXX_,
         _____,  __X__,  __X__,  _____,  _____,  _____,  _____,  _____),
    /* A8h */
    BAND(_X_X_,  _XXX_,  _XXX_,  _____,  _____,  _____,  _XXX_,  XXXXX,
         _____,  X___X,  X__X_,  _____,  _____,  _____,  X___X,  _____,
         _____,  X_XXX,  _XXX_,  __X_X,  _____,  _____,  XXX_X,  _____,
         _____,  XX__X,  _____,  _X_X_,  XXXXX,  _XXX_,  XX__X,  _____,
         _____,  X_XXX,  XXXX_,  X_X__,  ____X,  _____,  XX_XX,  _____,
         _____,  X___X,  _____,  _X_X_,  ____X,  _____,  X___X,  _____,
         _____,  _XXX_,  _____,  __X_X,  _____,  _____,  _XXX_,  _____,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* B0h */
    BAND(_XX__,  __X__,  _XX__,  _XXX_,  ___X_,  _____,  _XXXX,  _____,
         X__X_,  __X__,  ___X_,  __XX_,  __X__,  _____,  XXX_X,  _____,
         X__X_,  XXXXX,  __X__,  ___X_,  _____,  X___X,  XXX_X,  _____,
         _XX__,  __X__,  _XXX_,  _XX__,  _____,  X___X,  _XX_X,  __X__,
         _____,  __X__,  _____,  _____,  _____,  X___X,  __X_X,  _____,
         _____,  _____,  _____,  _____,  _____,  XX__X,  __X_X,  _____,
         _____,  XXXXX,  _____,  _____,  _____,  X_XXX,  __X_X,  _____,
         _____,  _____,  _____,  _____,  _____,  X____,  _____,  _____),
    /* B8h */
    BAND(_____,  __X__,  _XX__,  _____,  X____,  X____,  XX___,  _____,
         _____,  _XX__,  X__X_,  _____,  X____,  X____,  _X___,  __X__,
         _____,  __X__,  _XX__,  X_X__,  X____,  X_XX_,  XX___,  _____,
         _____,  __X__,  _____,  _X_X_,  X_X_X,  X___X,  _X___,  __X__,
         _____,  _____,  XXXX_,  __X_X,  __X_X,  ___X_,  XX___,  _XX__,
         _____,  _____,  _____,  _X_X_,  __XXX,  __X__,  __X_X,  X____,
         __X__,  _____,  _____,  X_X__,  ____X,  __XXX,  __XXX,  X___X,
         _XX__,  _____,  _____,  _____,  _____,  _____,  ____X,  _XXX_),
    /* C0h */
    BAND(_X___,  ___X_,  __X__,  _XX_X,  X___X,  __X__,  _XXXX,  _XXX_,
         __X__,  __X__,  _X_X_,  X__X_,  __X__,  _X_X_,  X_X__,  X___X,
         _XXX_,  _XXX_,  _____,  _____,  _X_X_,  __X__,  X_X__,  X____,
         X___X,  X___X,  _XXX_,  _XXX_,  X___X,  _X_X_,  XXXXX,  X____,
         XXXXX,  XXXXX,  X___X,  X___X,  XXXXX,  X___X,  X_X__,  X___X,
         X___X,  X___X,  XXXXX,  XXXXX,  X___X,  XXXXX,  X_X__,  _XXX_,
         X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X_XXX,  __X__,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _XX__),
    /* C8h */
    BAND(_X___,  ___X_,  __X__,  _X_X_,  _X___,  ___X_,  __X__,  _X_X_,
         __X__,  __X__,  _X_X_,  _____,  __X__,  __X__,  _X_X_,  _____,
         XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
         X____,  X____,  X____,  X____,  __X__,  __X__,  __X__,  __X__,
         XXXX_,  XXXX_,  XXXX_,  XXXX_,  __X__,  __X__,  __X__,  __X__,
         X____,  X____,  X____,  X____,  __X__,  __X__,  __X__,  __X__,
         XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* D0h */
    BAND(XXXX_,  _XX_X,  _X___,  ___X_,  __X__,  _XX_X,  X___X,  _____,
         _X__X,  X__X_,  __X__,  __X__,  _X_X_,  X__X_,  _XXX_,  X___X,
         _X__X,  _____,  XXXXX,  XXXXX,  _____,  _____,  X___X,  _X_X_,
         XXX_X,  XX__X,  X___X,  X___X,  XXXXX,  XXXXX,  X___X,  __X__,
         _X__X,  X_X_X,  X___X,  X___X,  X___X,  X___X,  X___X,  _X_X_,
         _X__X,  X__XX,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
         XXXX_,  X___X,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _XXX_,  _____,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* D8h */
    BAND(_XXXX,  _X___,  ___X_,  __X__,  X___X,  ___X_,  X____,  _XX__,
         X__XX,  __X__,  __X__,  _X_X_,  _____,  __X__,  XXXX_,  X__X_,
         X_X_X,  X___X,  X___X,  _____,  X___X,  X___X,  X___X,  X_X__,
         X_X_X,  X___X,  X___X,  X___X,  X___X,  _X_X_,  X___X,  X__X_,
         X_X_X,  X___X,  X___X,  X___X,  X___X,  __X__,  X___X,  X___X,
         XX__X,  X___X,  X___X,  X___X,  X___X,  __X__,  XXXX_,  X___X,
         XXXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  __X__,  X____,  X_XX_,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* E0h */
    BAND(_X___,  ___X_,  __X__,  _XX_X,  _X_X_,  __X__,  _____,  _____,
         __X__,  __X__,  _X_X_,  X__X_,  _____,  _X_X_,  _____,  _____,
         _XXX_,  _XXX_,  _____,  _____,  _XXX_,  __XX_,  XX_X_,  _XXXX,
         ____X,  ____X,  _XXXX,  _XXXX,  ____X,  ____X,  __X_X,  X____,
         _XXXX,  _XXXX,  X___X,  X___X,  _XXXX,  _XXXX,  _XXXX,  X____,
         X___X,  X___X,  X__XX,  X__XX,  X___X,  X___X,  X_X__,  _XXXX,
         _XXXX,  _XXXX,  _XX_X,  _XX_X,  _XXXX,  _XXXX,  _X_XX,  __X__,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _XX__),
    /* E8h */
    BAND(_X___,  ___X_,  _XXX_,  _X_X_,  _X___,  ___X_,  __X__,  _X_X_,
         __X__,  __X__,  X___X,  _____,  __X__,  __X__,  _X_X_,  _____,
         _XXX_,  _XXX_,  _XXX_,  _XXX_,  _____,  _____,  _____,  _XX__,
         X___X,  X___X,  X___X,  X___X,  _XX__,  _XX__,  _XX__,  __X__,
         XXXXX,  XXXXX,  XXXXX,  XXXXX,  __X__,  __X__,  __X__,  __X__,
         X____,  X____,  X____,  X____,  __X__,  __X__,  __X__,  __X__,
         _XXXX,  _XXXX,  _XXXX,  _XXXX,  _XXX_,  _XXX_,  _XXX_,  _XXX_,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* F0h */
    BAND(_X_X_,  _XX_X,  _X___,  ___X_,  __X__,  _XX_X,  _X_X_,  _____,
         __X__,  X__X_,  __X__,  __X__,  _X_X_,  X__X_,  _____,  __X__,
         _X_X_,  _____,  _XXX_,  _XXX_,  _____,  _____,  _XXX_,  _____,
         ____X,  XXXX_,  X___X,  X___X,  _XXX_,  _XXX_,  X___X,  XXXXX,
         _XXXX,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  _____,
         X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  __X__,
         _XXX_,  X___X,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _____,
         _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
    /* F8h */
    BAND(_____,  _X___,  ___X_,  __X__,  _X_X_,  ___X_,  X____,  _X_X_,
         _____,  __X__,  __X__,  _X_X_,  _____,  __X__,  X____,  _____,
         _XXXX,  X___X,  X___X,  _____,  X___X,  X___X,  XXXX_,  X___X,
         X__XX,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
         X_X_X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
         XX__X,  X___X,  X___X,  X___X,  X___X,  _XXXX,  XXXX_,  _XXXX,
         XXXX_,  _XXXX,  _XXXX,  _XXXX,  _XXXX,  ____X,  X____,  ____X,
         _____,  _____,  _____,  _____,  _____,  XXXX_,  X____,  XXXX_)
#endif
};
/* clang-format on */

const uint8_t *vtgx_cell_glyph(uint8_t code)
{
    if (code >= FIRST_ASCII && code < VTGI_STAND_IN)
        code -= FIRST_ASCII;
#ifndef VTGI_ASCII_ONLY
    else if (code >= FIRST_LATIN)
        code -= FIRST_LATIN - ASCII_GLYPHS;
#endif
    else
        code = VTGI_STAND_IN - FIRST_ASCII;
    return columns + code * VTGI_GLYPH_COLUMNS;
}
