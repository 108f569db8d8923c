/*
 * Drawing on one bare board, for the GSX drivers and the resident package. They have to leave most
 * of the memory to a program, and the library's core with one of its drivers would take 30 KB.
 *
 * This is for the Z80 and SDCC only. All state is at fixed addresses, and in structs, since SDCC
 * moves a member as one word and a plain variable as two bytes. Coordinates are pixels, and the
 * rules are the library's. The build names the board's header in BARE_BOARD, and sets BARE_LEVEL.
 */
#ifndef VTGI_BARE_H
#define VTGI_BARE_H

#include <vintgfx/driver.h>

#include "core/driver/arithmetic.h"
#include "core/driver/characters.h"

/* The reduced GSX drivers: no patterns, polygons or light pen. */
#define BARE_LEAST (BARE_LEVEL == 0)
/* The resident package: points lie anywhere and are clipped, and the board is used in full. */
#define BARE_MOST (BARE_LEVEL == 2)

/* The head of the program has these, where a user can set them. */
extern const uint8_t board_base, board_flags;

#include BARE_BOARD

/* The board's constants make conditions constant, and some code unreachable. */
#ifdef __SDCC
#pragma disable_warning 85
#pragma disable_warning 110
#pragma disable_warning 126
#endif

/* ---- line.c ---- */

typedef struct bare_ink {
    uint8_t mode;     /* VTGX_MODE_SET, _ERASE or _INVERT */
    uint8_t color;    /* not 0 */
    uint8_t replaces; /* not 0 if gaps take colour 0 */
    uint16_t dash;
    const uint8_t *pattern; /* NULL is solid */
} bare_ink;
extern bare_ink ink;

/* Takes the library's colour index and a vtgx_write_mode. */
void set_ink(uint8_t color, uint8_t mode);

#if BARE_MOST
extern vtgx_box clip;
#endif

/* Brings `value` into 0 to `high`. */
int limit(int value, int high);
uint8_t is_visible(const vtgx_point *point);

/* The dashes of a path run on, and in VTGX_MODE_INVERT its joints are inverted once. */
void begin_path(const vtgx_point *first);
void extend_path(const vtgx_point *next);
/* With `closed`, after a line back to the first point. */
void end_path(uint8_t closed);

/* ---- fill.c ---- */

/* Two opposite corners for draw_box(), which puts them in order. */
extern vtgx_point corners[2];
void draw_box(uint8_t filled);

typedef struct bare_span {
    int left, right, y;
} bare_span;
extern bare_span span;
void fill_span(void);

/* By the even-odd rule. */
void fill_polygon(uint8_t count, const vtgx_point *points);

/* ---- text.c ---- */

typedef struct bare_text {
    vtgx_point at; /* the bottom left corner of the next cell */
    int size;      /* pixels to a dot, 1 to 16 */
    uint8_t turns; /* quarter turns */
} bare_text;
extern bare_text text;

/* Moves text.at along the baseline, and up from it. */
void step_text(int along, int up);
/* A word for each character: ASCII, or with BARE_MOST Latin-1. */
void draw_text(uint8_t count, const int16_t *codes);

/* ---- cross.c ---- */

extern uint8_t is_cross_shown;
/* NULL hides it. It changes the ink. */
void place_cross(const vtgx_point *at);

/* ---- The board's own file ---- */

void board_start(void);
void board_clear(void);
/* To be called before the program has control again. */
void board_end_call(void);
/* Returns 1 with the position of the light pen, or 0. It may take one frame. */
uint8_t board_pen(vtgx_point *position);
void board_set_palette(uint8_t index, const vtgx_rgb *rgb);
void board_get_palette(uint8_t index, vtgx_rgb *rgb);

/* The rest is there with BARE_MOST, as far as the board can. Points lie in its memory. */
void board_show(uint8_t visible);
void board_page(uint8_t drawn, uint8_t shown);
void board_view(uint8_t zoom, const vtgx_point *corner);
/* The colours of the eight pixels from `at` on, whose x is a multiple of 8. */
void board_read(const vtgx_point *at, uint8_t *colors);

/* A key of the console that came before it was asked for, or 0. */
extern uint8_t early_key;
/* Set when a wait for the board has run out. While it is set, there are no more waits. */
extern uint8_t port_timed_out;

#endif
