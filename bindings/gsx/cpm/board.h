/*
 * The little that a CP/M driver asks of its board. The library's own drivers do far more, and
 * would leave DR Draw no room. Arguments are variables, which the Z80 reaches best.
 */
#ifndef VTGI_GSX_BOARD_H
#define VTGI_GSX_BOARD_H

#include "gsx/workstation.h"

/* entry.s: the bytes that a user may patch. */
extern const uint8_t board_base, board_flags;

/* ---- line.c has these ---- */

extern vtgx_point line_start, line_end;
/* VTGX_MODE_SET, _ERASE or _INVERT, and the library's colour index, which is not 0. */
extern uint8_t ink_mode, ink_color;
/* Bit 15 is for line_start. */
extern uint16_t ink_dash;

/* ---- line.c works these out for the line, on request ---- */

#define LINE_STEEP 1
#define LINE_LEFTWARDS 2
#define LINE_FALLING 4
extern uint8_t line_direction;
extern unsigned line_dx, line_dy, line_major, line_minor;
/* As in a vtgx_segment. */
extern unsigned line_error;
void measure_line(void);

/* Which of these ink_dash is, in the order of a Tektronix 4014. */
enum {
    DASH_SOLID,
    DASH_DOTTED,
    DASH_DOT_DASH,
    DASH_SHORT,
    DASH_LONG,
    DASH_OTHER
};
uint8_t named_dash(void);

/* ---- The board's file. All that it is given lies on the screen. ---- */

void board_start(void);
void board_clear(void);
/* Runs before the program has control again. */
void board_end_call(void);
/* Returns 0 to leave the line to board_dots(). */
uint8_t board_line(void);
/* Inks each x from line_start to line_end, rightwards in one row, where bits & 0x80 >> x % 8. */
void board_dots(uint8_t bits);
/* A character in gsx->text with its cell at gsx->points[0]. Returns 0 to have it made of lines. */
uint8_t board_character(uint8_t code);
/* Returns 1 with the position in gsx->state.locator, or 0. */
uint8_t board_pen(void);

/* ---- ports.s. An offset counts from board_base, and its high byte goes to A8-A15. ---- */

/* The board's header says what "ready" is. */
void port_put_when_ready(uint8_t value, uint8_t offset);
void port_put(uint8_t value, unsigned offset);
uint8_t port_get(unsigned offset);
/* Until status & mask == wanted. After one wait has run out, the rest of the call has none. */
void port_await(uint8_t mask, uint8_t wanted);
extern uint8_t port_timed_out;

/* ---- entry.s ---- */

/* BDOS function 6: writes a character, or with FFh returns the key that waits, or 0. */
uint8_t console(uint8_t character);
#define CONSOLE_READ 0xFF

/* ---- keys.c ---- */

/* A key that came before it was asked for, or 0. */
extern uint8_t early_key;

#endif
