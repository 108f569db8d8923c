/*
 * What the files of the GSX binding share. Indices count from 0, where GSX's guide counts from 1.
 *
 * The opcodes are served by the same sources in the library and in the CP/M drivers. They draw
 * through the functions under "The device" below, which device.c has for a context of the library
 * and cpm/device.c for one bare board.
 */
#ifndef VTGI_GSX_WORKSTATION_H
#define VTGI_GSX_WORKSTATION_H

#include "core/driver/context.h"

#include <vintgfx/gsx.h>

#include "core/driver/arithmetic.h"
#include "core/driver/characters.h"

#ifdef BARE_BOARD
#include "cpm/only.h"
#else
#include "device.h"
#endif

/* contrl */
enum {
    GSX_OPCODE,
    GSX_POINTS_IN,
    GSX_POINTS_OUT,
    GSX_WORDS_IN,
    GSX_WORDS_OUT,
    GSX_FUNCTION
};

enum {
    GSX_BAR = 1,
    GSX_ARC,
    GSX_PIE,
    GSX_CIRCLE
};
enum {
    GSX_HOLLOW,
    GSX_SOLID,
    GSX_PATTERN,
    GSX_HATCH
};
enum {
    GSX_REPLACE = 1,
    GSX_OVERSTRIKE,
    GSX_XOR,
    GSX_ERASE
};
#define GSX_LIBRARY_MODES                                                                          \
    {                                                                                              \
        VTGX_MODE_REPLACE, VTGX_MODE_SET, VTGX_MODE_INVERT, VTGX_MODE_ERASE                        \
    }
enum {
    GSX_USES_LINE = 0,
    GSX_USES_FILL = 3
};

#define GSX_NDC_RANGE 0x8000U
#define GSX_LINE_TYPES 5
#define GSX_MARKER_TYPES 5
#define GSX_TEXT_SIZES 16
#define GSX_WHITE 7
/* An assumption: the width of the picture. */
#define GSX_SCREEN_MILLIMETRES 240
/* In dots. The capitals of the cell font stand on the row above its descenders. */
#define GSX_CAPITAL_HEIGHT 7
#define GSX_LEAST_MARKER 5
#define GSX_LARGEST_MARKER 63

/* The value last chosen with an opcode. Sizes count dots; text counts steps and quarter turns. */
#define GSX_ATTRIBUTE(gsx, opcode) ((gsx)->state.attributes[(opcode)-VTGX_GSX_TEXT_HEIGHT])
#define GSX_IS_SAMPLED(gsx, opcode) ((gsx)->state.sampled[(opcode)-VTGX_GSX_LOCATOR])

#define GSX_CHOICE(gsx, opcode) ((uint8_t)GSX_ATTRIBUTE(gsx, opcode))

/* How long a request waits for one key, or for the device's own locator. */
#define GSX_PATIENCE 60000U

#define GSX_BACKSPACE 0x08
#define GSX_RETURN 0x0D
#define GSX_SPACE 0x20
/* WordStar's arrows. */
#define GSX_KEY_LEFT 0x13
#define GSX_KEY_RIGHT 0x04
#define GSX_KEY_DOWN 0x18
#define GSX_KEY_UP 0x05

/* ---- call.c ---- */

/* Runs the call that the arrays hold, as the lean form has it. Its first points are loaded. */
void vtgi_gsx_run(vtgx_gsx *gsx);
/* Append to intout and ptsout, which move on. */
void vtgi_gsx_put_word(vtgx_gsx *gsx, int word);
void vtgi_gsx_put_point(vtgx_gsx *gsx, int x, int y);

/* ---- attributes.c ---- */

/* Stores and returns the nearest that the device has to an attribute that is one word. */
uint8_t vtgi_gsx_choose(vtgx_gsx *gsx, uint8_t opcode, int wanted);
uint8_t vtgi_gsx_nearest_color(const vtgx_gsx *gsx, int wanted);
/* The size that a program meant, if GDOS has scaled it to `pixels` on an axis of `size`. */
int vtgi_gsx_size_meant(int pixels, unsigned size);
void vtgi_gsx_set_text_height(vtgx_gsx *gsx);
void vtgi_gsx_set_marker_height(vtgx_gsx *gsx);
void vtgi_gsx_set_text_angle(vtgx_gsx *gsx);
/* A GSX colour in the current writing mode, with solid lines and fills. */
void vtgi_gsx_use_color(vtgx_gsx *gsx, uint8_t color);
void vtgi_gsx_use_line(vtgx_gsx *gsx);
/* Returns 0 if the interior is hollow. */
uint8_t vtgi_gsx_use_fill(vtgx_gsx *gsx);

/* ---- color.c ---- */

/* The library's index for a GSX colour that the device has. */
uint8_t vtgi_gsx_palette_index(const vtgx_gsx *gsx, uint8_t color);
void vtgi_gsx_set_color(vtgx_gsx *gsx);
void vtgi_gsx_inquire_color(vtgx_gsx *gsx);

/* ---- open.c, escape.c and input.c ---- */

void vtgi_gsx_reset(vtgx_gsx *gsx, const int16_t *choices);
void vtgi_gsx_open(vtgx_gsx *gsx);
void vtgi_gsx_escape(vtgx_gsx *gsx);
/* At the text cursor. A backspace rubs out. */
void vtgi_gsx_echo(vtgx_gsx *gsx, int16_t code);
void vtgi_gsx_locator(vtgx_gsx *gsx);
void vtgi_gsx_string(vtgx_gsx *gsx);
void vtgi_gsx_input_mode(vtgx_gsx *gsx);
/* The next key for the input class of this opcode, or -1. */
int vtgi_gsx_next_key(vtgx_gsx *gsx, uint8_t opcode);

/* ---- The device ---- */

void vtgi_gsx_clear(vtgx_gsx *gsx);
void vtgi_gsx_flush(vtgx_gsx *gsx);
/* A colour and a writing mode as GSX numbers them. Lines and fills become solid. */
void vtgi_gsx_set_ink(vtgx_gsx *gsx, uint8_t color, uint8_t mode);
void vtgi_gsx_set_dash(vtgx_gsx *gsx, uint16_t dash);
void vtgi_gsx_set_pattern(vtgx_gsx *gsx, const uint8_t *rows);

/* These take all the points of the call. */
void vtgi_gsx_draw_polyline(vtgx_gsx *gsx);
void vtgi_gsx_draw_markers(vtgx_gsx *gsx);
void vtgi_gsx_draw_area(vtgx_gsx *gsx, uint8_t filled);
/* Between gsx->points[0] and [1]. */
void vtgi_gsx_draw_box(vtgx_gsx *gsx, uint8_t filled);
/* In gsx->text. gsx->points[0] is the corner of the first letter, one dot above that of its cell.
 */
void vtgi_gsx_draw_text(vtgx_gsx *gsx, const int16_t *codes, int count);
/* NULL hides it. */
void vtgi_gsx_draw_cross(vtgx_gsx *gsx, const vtgx_point *at);

void vtgi_gsx_set_palette(vtgx_gsx *gsx, uint8_t index, const vtgx_rgb *rgb);
void vtgi_gsx_get_palette(vtgx_gsx *gsx, uint8_t index, vtgx_rgb *rgb);

/* Each returns a key, or -1. The pen does not wait, and moves state.locator. */
int vtgi_gsx_read_key(vtgx_gsx *gsx, unsigned milliseconds);
int vtgi_gsx_read_pen(vtgx_gsx *gsx);

/* ---- The text screen: screen.c draws it, and cpm/terminal.c leaves it to a terminal ---- */

/* Follows a change of state.cell, or of state.reverse. */
void vtgi_gsx_screen_move(vtgx_gsx *gsx);
void vtgi_gsx_screen_reverse(vtgx_gsx *gsx);
/* At state.cell, which the caller moves on. */
void vtgi_gsx_screen_write(vtgx_gsx *gsx, const int16_t *codes, int count);
/* From state.cell to the end of its row, and perhaps all rows below. */
void vtgi_gsx_screen_erase(vtgx_gsx *gsx, uint8_t below);
/* Follows a move to the first cell. */
void vtgi_gsx_screen_clear(vtgx_gsx *gsx);

#endif
