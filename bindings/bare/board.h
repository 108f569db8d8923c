/* What the files of this folder share: the line at hand, and the way to the board. */
#ifndef VTGI_BARE_BOARD_H
#define VTGI_BARE_BOARD_H

#include "bare.h"

#include <string.h>

#define COPY_POINT(to, from) memcpy(to, from, sizeof(vtgx_point))

#define LINE_STEEP 1
#define LINE_LEFTWARDS 2
#define LINE_FALLING 4

typedef struct bare_line {
    vtgx_point start, end;
    uint16_t dash; /* bit 15 is for `start` */
    /* measure_line() works these out, as in a vtgx_segment. measure.s knows their places. */
    unsigned dx, dy, major, minor, error;
    uint8_t direction;
} bare_line;
extern bare_line line;

void measure_line(void);
/* The line may lie anywhere, and keeps its ends. */
void draw_line(void);
/* Draws in colour 0, with solid lines. */
void erase_with(void (*draw)(void));

/* Which of these line.dash is, in the order of a Tektronix 4014. */
enum {
    DASH_SOLID,
    DASH_DOTTED,
    DASH_DOT_DASH,
    DASH_SHORT,
    DASH_LONG,
    DASH_OTHER
};
uint8_t named_dash(void);

/* ---- The board's own file. All that it is given is visible. ---- */

/* Returns 0 to leave the line to board_dots(). */
uint8_t board_line(void);
/* The line runs rightwards in one row. Inks each x of it where bits & 0x80 >> x % 8. */
void board_dots(uint8_t bits);
/* The box with the line's ends as bottom left and top right. Returns 0 to have it in rows. */
uint8_t board_box(void);
/* One character at text.at. Returns 0 to have it made of lines. */
uint8_t board_character(uint8_t code);

/* ---- ports.s. An offset counts from board_base, and its high byte goes to A8-A15. ---- */

/* rules.mk says what "ready" is for each board. */
void port_put_when_ready(uint8_t value, uint8_t offset);
void port_put(uint8_t value, unsigned offset);
uint8_t port_get(unsigned offset);
/* Until status & mask == wanted, for six seconds at most. */
void port_await(uint8_t mask, uint8_t wanted);

#endif
