/* What the files of the Tektronix drivers share. */
#ifndef VTGI_TEK_TERMINAL_H
#define VTGI_TEK_TERMINAL_H

#include "protocol.h"
#include <vintgfx/driver.h>
#include <vintgfx/tek.h>

#define TEK_BOARD(g) ((vtgx_tek *)(g)->board)

/* Matches no address byte, style, size or mode, so the next one is sent. */
#define TEK_UNKNOWN 0xFF

/* A vtgx_tek's mode is the control code that chose it, or TEK_SUB while the crosshair is up. */

/* The places of an address's bytes, in the order in which they are sent. */
enum {
    TEK_HIGH_Y,
    TEK_EXTRA,
    TEK_LOW_Y,
    TEK_HIGH_X,
    TEK_LOW_X,
    TEK_ADDRESS_SIZE
};

/* The beam's y while its place is not known. */
#define TEK_NOWHERE TEK_WIDTH

/* ---- terminal.c. Positions are 12-bit units; `ends` are two points. ---- */

uint8_t vtgi_tek_same(const vtgx_point *a, const vtgx_point *b);
void vtgi_tek_dots_to_units(vtgx_point *point);
/* Copies a segment's ends as they are. */
void vtgi_tek_get_ends(const vtgx_segment *segment, vtgx_point *ends);

/* `g` has had vtgx_init(). */
void vtgi_tek_start(vtgx *g, unsigned baud, unsigned flags);
void vtgi_tek_send(vtgx_tek *tek, uint8_t byte);
void vtgi_tek_escape(vtgx_tek *tek, uint8_t final);
void vtgi_tek_enter(vtgx_tek *tek, uint8_t mode);
void vtgi_tek_forget_address(vtgx_tek *tek);
/* The same, and where the beam is. */
void vtgi_tek_forget_beam(vtgx_tek *tek);
void vtgi_tek_style(vtgx_tek *tek, uint8_t style);
/* Starts a new trail, even where the beam is. */
void vtgi_tek_jump(vtgx_tek *tek, const vtgx_point *to);
/* Makes sure that the next vtgi_tek_draw() draws from here. */
void vtgi_tek_move(vtgx_tek *tek, const vtgx_point *to);
/* A line from the beam, or a dot in point mode. */
void vtgi_tek_draw(vtgx_tek *tek, const vtgx_point *to);
void vtgi_tek_vector(vtgx_tek *tek, const vtgx_point *ends);

/* Hooks, which ignore the colour. The line must be solid. */
void vtgi_tek_clear(vtgx *g);
int vtgi_tek_line(vtgx *g, const vtgx_segment *segment);
void vtgi_tek_close(vtgx *g);

/* ---- color.c ---- */

/* Adds to what a lean driver declares. */
void vtgi_tek_declare_full(vtgx *g, unsigned flags);
void vtgi_tek_color(vtgx_tek *tek, uint8_t color);
void vtgi_tek_close_white(vtgx *g);

/* ---- fill.c and pattern.c. Positions are dots. ---- */

/* A solid line that may be drawn from either end. */
void vtgi_tek_stroke(vtgx_tek *tek, const vtgx_point *ends);
void vtgi_tek_fill(vtgx_tek *tek, const vtgx_box *box);
/* Inks the box's bottom row where `bits` has a pattern's bit. */
void vtgi_tek_fill_row(vtgx_tek *tek, const vtgx_box *box, uint8_t bits);
void vtgi_tek_fill_pattern(vtgx_tek *tek, const vtgx_box *box, const uint8_t *pattern);

#define TEK_PATTERN_ROW(y) (7 - ((uint8_t)(y)&7))

/* ---- text.c and input.c: hooks ---- */

void vtgi_tek_font(vtgx *g, vtgx_point *cell);
int vtgi_tek_character(vtgx *g, int x, int y, uint8_t code);
int vtgi_tek_locate(vtgx *g, vtgx_event *event, unsigned milliseconds);
int vtgi_tek_key(vtgx *g, unsigned milliseconds);

/* ---- Only the 4014 ---- */

void vtgi_tek_dashed(vtgx_tek *tek, const vtgx_segment *segment);
/* Takes a solid line, and perhaps holds it back. */
void vtgi_tek_step_or_draw(vtgx_tek *tek, const vtgx_point *ends);
void vtgi_tek_release_steps(vtgx_tek *tek);
/* Takes one row of dots, and holds it back. */
void vtgi_tek_hold_run(vtgx_tek *tek, const vtgx_box *run, uint8_t bits);
void vtgi_tek_release_runs(vtgx_tek *tek);

/* What the lean drivers are. */
extern const vtgx_info vtgi_tek4010_info, vtgi_tek4014_info;

#endif
