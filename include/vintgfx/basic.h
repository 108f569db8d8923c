/*
 * The twenty BASIC commands of the Commodore high-resolution board, on any device.
 *
 * Physical coordinates run from 0 to 511 each way (y to 255 on cbm-b) and are stretched over the
 * screen. Errors are kept by the context, as ever. Colour, line width and fill pattern are the
 * context's too; leave its window unset.
 */
#ifndef VINTGFX_BASIC_H
#define VINTGFX_BASIC_H

#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

#if defined(__CC65__) || defined(__SDCC)
#define VTGX_BASIC_REALS 0
#else
#define VTGX_BASIC_REALS 1
#endif

typedef enum VTGX_TAG(vtgx_basic_pen) {
    VTGX_BASIC_MOVE,
    VTGX_BASIC_DRAW,
    VTGX_BASIC_ERASE,
    VTGX_BASIC_INVERT
} vtgx_basic_pen;

/* The caller owns this; its members belong to the library. */
typedef struct vtgx_basic {
    vtgx *g;
    vtgx_point last;      /* the top right corner of physical space */
    vtgx_point at, pixel; /* the pen, in physical units and in pixels */
    uint8_t size_x, size_y, orientation;
    uint8_t on_cbm;       /* the device is the board itself */
    uint8_t hidden;       /* by display(0) */
    uint8_t exact_is_set; /* the pen was last moved by a real-valued call */
    uint8_t reserved[4];
#if VTGX_BASIC_REALS
    double map[4], pspace[4]; /* left, right, bottom, top */
    double exact[2];          /* the pen in pixels, unrounded, so that DPLOT does not drift */
#endif
} vtgx_basic;

/* Comes first, like `sys 40960`: takes the default settings and sends nothing to the device. */
void VTGX_API vtgx_basic_attach(vtgx_basic *basic, vtgx *g) VTGX_CALL;

/* ---- The screen ---- */

/* Clears the screen, takes the default settings and, as on the board, does display(0). */
void VTGX_API vtgx_basic_init(vtgx_basic *basic) VTGX_CALL;
void VTGX_API vtgx_basic_cscr(vtgx_basic *basic) VTGX_CALL;

/* 1 shows the graphics, 0 the computer's text. A device with no such switch keeps its picture. */
void VTGX_API vtgx_basic_display(vtgx_basic *basic, int graphics) VTGX_CALL;

/* Bit 0 is the page drawn on, bit 1 the page shown. */
void VTGX_API vtgx_basic_mode(vtgx_basic *basic, int pages) VTGX_CALL;

/* ---- Lines in physical units. Each includes both ends, so a length of 0 is a dot. ---- */

void VTGX_API vtgx_basic_iplot(vtgx_basic *basic, int x, int y, vtgx_basic_pen pen) VTGX_CALL;
void VTGX_API vtgx_basic_idplot(vtgx_basic *basic, int dx, int dy, vtgx_basic_pen pen) VTGX_CALL;

/* 0 solid, 1 dotted, 2 dashed, 3 dot and dash. */
void VTGX_API vtgx_basic_lintyp(vtgx_basic *basic, int type) VTGX_CALL;

/* A circle about the pen, which stays where it is. */
void VTGX_API vtgx_basic_icrcl(vtgx_basic *basic, int radius, vtgx_basic_pen pen) VTGX_CALL;

/* ---- Text ---- */

/* UTF-8 from the pen on. Code 10 is a 5x8 block, 11 a 4x4 block, and 13 starts the next line. */
void VTGX_API vtgx_basic_chplot(vtgx_basic *basic, const char *text, vtgx_basic_pen pen) VTGX_CALL;

/* Bit 0 slants, bit 1 writes upwards. */
void VTGX_API vtgx_basic_chrori(vtgx_basic *basic, int orientation) VTGX_CALL;

/* Multiples of the 6x8 cell, from 1 to 16. */
void VTGX_API vtgx_basic_chrsiz(vtgx_basic *basic, int x, int y) VTGX_CALL;

/* ---- Reading back ---- */

/* Sends the picture to `printer` as Epson ESC/P data. */
void VTGX_API vtgx_basic_hcopy(vtgx_basic *basic, vtgx_link *printer) VTGX_CALL;

/* The byte of the screen that holds the pen, with its leftmost dot in bit 0. */
int VTGX_API vtgx_basic_tstb(vtgx_basic *basic) VTGX_CALL;

/* -1 if the dot under the pen is lit, else 0. */
int VTGX_API vtgx_basic_tstp(vtgx_basic *basic) VTGX_CALL;

/* Inverts a cross at the pen; a second call there removes it. */
void VTGX_API vtgx_basic_cursor(vtgx_basic *basic) VTGX_CALL;

#if VTGX_BASIC_REALS

/* ---- Real coordinates. Host only. ---- */

/* The program's own coordinates at the edges of the area that PSPACE sets. */
void VTGX_API vtgx_basic_map(vtgx_basic *basic, double left, double right, double bottom,
                             double top) VTGX_CALL;

/* That area, in fractions of the screen from 0 to 1. It does not clip. */
void VTGX_API vtgx_basic_pspace(vtgx_basic *basic, double left, double right, double bottom,
                                double top) VTGX_CALL;

void VTGX_API vtgx_basic_plot(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen) VTGX_CALL;
void VTGX_API vtgx_basic_dplot(vtgx_basic *basic, double dx, double dy, vtgx_basic_pen pen)
    VTGX_CALL;

/* An ellipse about the pen, anticlockwise from `start` to `end` in radians. 6.28 is a full turn. */
void VTGX_API vtgx_basic_arcus(vtgx_basic *basic, double radius_x, double radius_y, double start,
                               double end, vtgx_basic_pen pen) VTGX_CALL;

#endif

VTGX_END_API

#endif
