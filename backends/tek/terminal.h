/* What the files of the Tektronix drivers share. */
#ifndef VTGI_TEK_TERMINAL_H
#define VTGI_TEK_TERMINAL_H

#include <vintgfx/tek.h>

#include "core/driver/bytes.h"
#include "protocol.h"

/* The driver's state. */
#define TEK VTGI_BOARD(vtgx_tek, vtgi_tek_board)
#if VTGI_SMALL_MACHINE
extern vtgx_tek vtgi_tek_board[1];
#endif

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

#define TEK_UNITS(dots) ((dots) << TEK_DOT_SHIFT)

#if VTGI_SMALL_MACHINE
#define vtgi_tek_is_at(g, ...) vtgi_tek_is_at(__VA_ARGS__)
#define vtgi_tek_reach(g, ...) vtgi_tek_reach(__VA_ARGS__)
#define vtgi_tek_start(g, ...) vtgi_tek_start(__VA_ARGS__)
#define vtgi_tek_escape(g, ...) vtgi_tek_escape(__VA_ARGS__)
#define vtgi_tek_enter(g, ...) vtgi_tek_enter(__VA_ARGS__)
#define vtgi_tek_forget_address(g) vtgi_tek_forget_address()
#define vtgi_tek_forget_beam(g) vtgi_tek_forget_beam()
#define vtgi_tek_style(g, ...) vtgi_tek_style(__VA_ARGS__)
#define vtgi_tek_jump(g, ...) vtgi_tek_jump(__VA_ARGS__)
#define vtgi_tek_move(g, ...) vtgi_tek_move(__VA_ARGS__)
#define vtgi_tek_draw(g, ...) vtgi_tek_draw(__VA_ARGS__)
#define vtgi_tek_vector(g, ...) vtgi_tek_vector(__VA_ARGS__)
#define vtgi_tek_declare_full(g, ...) vtgi_tek_declare_full(__VA_ARGS__)
#define vtgi_tek_color(g, ...) vtgi_tek_color(__VA_ARGS__)
#define vtgi_tek_stroke(g, ...) vtgi_tek_stroke(__VA_ARGS__)
#define vtgi_tek_fill(g, ...) vtgi_tek_fill(__VA_ARGS__)
#define vtgi_tek_fill_row(g, ...) vtgi_tek_fill_row(__VA_ARGS__)
#define vtgi_tek_fill_pattern(g, ...) vtgi_tek_fill_pattern(__VA_ARGS__)
#define vtgi_tek_dashed(g, ...) vtgi_tek_dashed(__VA_ARGS__)
#define vtgi_tek_step_or_draw(g, ...) vtgi_tek_step_or_draw(__VA_ARGS__)
#define vtgi_tek_release_steps(g) vtgi_tek_release_steps()
#define vtgi_tek_hold_run(g, ...) vtgi_tek_hold_run(__VA_ARGS__)
#define vtgi_tek_release_runs(g) vtgi_tek_release_runs()
#endif

/* ---- beam.c. Positions are 12-bit units. ---- */

/* Starts a new trail, even where the beam is. */
void vtgi_tek_jump(VTGI_CONTEXT, int x, int y);
/* Makes sure that the next vtgi_tek_draw() draws from here. */
void vtgi_tek_move(VTGI_CONTEXT, int x, int y);
/* A line from the beam, or a dot in point mode. */
void vtgi_tek_draw(VTGI_CONTEXT, int x, int y);
uint8_t vtgi_tek_is_at(const VTGI_CONTEXT, int x, int y);

/* ---- shade.c. Positions are dots. ---- */

/* A solid line between (x0, y0) and (x1, y1), which may be drawn from either end. */
void vtgi_tek_stroke(VTGI_CONTEXT, const vtgx_box *line);
/* How far a dot is from the beam along the longer axis, in dots. */
unsigned vtgi_tek_reach(const VTGI_CONTEXT, int x, int y);

/* ---- terminal.c. Positions are 12-bit units; `ends` are two points. ---- */

uint8_t vtgi_tek_same(const vtgx_point *a, const vtgx_point *b);
/* Copies a segment's ends as they are. */
void vtgi_tek_get_ends(const vtgx_segment *segment, vtgx_point *ends);

/* Follows VTGI_INIT() with TEK_RESIDENCE. */
void vtgi_tek_start(VTGI_CONTEXT, unsigned baud, unsigned flags);
#if VTGI_SMALL_MACHINE
extern const vtgi_residence vtgi_tek_residence;
#endif
#define TEK_RESIDENCE (&vtgi_tek_residence)
void vtgi_tek_escape(VTGI_CONTEXT, uint8_t final);
void vtgi_tek_enter(VTGI_CONTEXT, uint8_t mode);
void vtgi_tek_forget_address(VTGI_CONTEXT);
/* The same, and where the beam is. */
void vtgi_tek_forget_beam(VTGI_CONTEXT);
void vtgi_tek_style(VTGI_CONTEXT, uint8_t style);
void vtgi_tek_vector(VTGI_CONTEXT, const vtgx_point *ends);

/* Hooks, which ignore the colour. The line must be solid. */
void vtgi_tek_clear(VTGI_CONTEXT);
int vtgi_tek_line(VTGI_CONTEXT, const vtgx_segment *segment);
void vtgi_tek_close(VTGI_CONTEXT);

/* ---- color.c ---- */

/* Adds to what a lean driver declares. */
void vtgi_tek_declare_full(VTGI_CONTEXT, unsigned flags);
void vtgi_tek_color(VTGI_CONTEXT, uint8_t color);
#define TEK_TAKE_COLOR(g) (TEK->color == (g)->color ? (void)0 : vtgi_tek_color(g, (g)->color))
void vtgi_tek_close_white(VTGI_CONTEXT);

/* ---- fill.c and pattern.c. Positions are dots. ---- */

void vtgi_tek_fill(VTGI_CONTEXT, const vtgx_box *box);
/* Inks the box's bottom row where `bits` has a pattern's bit. */
void vtgi_tek_fill_row(VTGI_CONTEXT, const vtgx_box *box, uint8_t bits);
void vtgi_tek_fill_pattern(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);

#define TEK_PATTERN_ROW(y) (7 - ((uint8_t)(y)&7))

/* ---- text.c and input.c: hooks ---- */

void vtgi_tek_font(VTGI_CONTEXT, vtgx_point *cell);
int vtgi_tek_character(VTGI_CONTEXT, int x, int y, uint8_t code);
int vtgi_tek_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count);
int vtgi_tek_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds);
int vtgi_tek_key(VTGI_CONTEXT, unsigned milliseconds);

/* ---- tek4010.c: hooks, and in z80/quick4010.s a short way past them ---- */

void vtgi_tek4010_any_point(VTGI_CONTEXT, int x, int y);
int vtgi_tek4010_any_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_tek4010_any_path(VTGI_CONTEXT, const vtgx_point *points, int count);

#ifdef __SDCC
void vtgi_tek4010_point(VTGI_CONTEXT, int x, int y);
int vtgi_tek4010_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_tek4010_path(VTGI_CONTEXT, const vtgx_point *points, int count);
#else
#define vtgi_tek4010_point vtgi_tek4010_any_point
#define vtgi_tek4010_box vtgi_tek4010_any_box
#define vtgi_tek4010_path vtgi_tek4010_any_path
#endif

/* ---- Only the 4014 ---- */

void vtgi_tek_dashed(VTGI_CONTEXT, const vtgx_segment *segment);
/* Takes a solid line, and perhaps holds it back. */
void vtgi_tek_step_or_draw(VTGI_CONTEXT, const vtgx_point *ends);
void vtgi_tek_release_steps(VTGI_CONTEXT);
/* Takes one row of dots, and holds it back. */
void vtgi_tek_hold_run(VTGI_CONTEXT, const vtgx_box *run, uint8_t bits);
void vtgi_tek_release_runs(VTGI_CONTEXT);

/* What the lean drivers are. */
extern const vtgx_info vtgi_tek4010_info, vtgi_tek4014_info;

#endif
