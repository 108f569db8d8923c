/* What the files of the GRIP driver share. Coordinates are pixels unless they are an address. */
#ifndef VTGI_GRIP_H
#define VTGI_GRIP_H

#include <vintgfx/grip.h>

#include "core/driver/bytes.h"
#include "grip/protocol.h"

/* The driver's state. */
#define GRIP VTGI_BOARD(vtgx_grip, vtgi_grip_board)
#if VTGI_SMALL_MACHINE
extern vtgx_grip vtgi_grip_board[1];
#endif

/* In `flags`, beside the public ones. */
#define GRIP_IS_5 0x80

/* `switches` */
#define GRIP_DRAWING_BEHIND 0x01
#define GRIP_SHOWING_PAGE_1 0x02
#define GRIP_PAGE_1_CLEARED 0x04
#define GRIP_HIDDEN 0x08
#define GRIP_PATTERN_LOADED 0x10
#define GRIP_LINE_GRAPHICS 0x20
#define GRIP_COLOR_CONSOLE 0x40
#define GRIP_LATIN_LOST 0x80 /* with interlace, the Greek set has overwritten the others */

/* `line` */
#define GRIP_PIECE_BITS 0x0F /* log2 of the longest counted transfer, or 0 for no limit */
#define GRIP_USUAL_PIECE 9   /* half a second at 9600 baud */
#define GRIP_LEAST_PIECE 5   /* a block of 8x8 pixels in colour */
/* The program has set the host's line to a rate that no jumper gives. */
#define GRIP_OWN_RECEIVING_RATE 0x10
#define GRIP_OWN_SENDING_RATE 0x20

/* A serial line on which time passes: no file, and not the card's bus. */
#define GRIP_IS_LIVE(link) ((link)->pause != NULL && (link)->poll == NULL)

/* After a reset the card listens at the rate of its jumper, and the host might not. */
#define GRIP_MAY_RESET(g) (!(GRIP->flags & VTGX_GRIP_NO_RESET) && GRIP->line <= GRIP_PIECE_BITS)

/* A setting that must be sent before it is relied on. */
#define GRIP_UNKNOWN 0xFF

/* `state` is GRIP_UNKNOWN, the control code of the Tektronix mode in force, or this. */
#define GRIP_INKED 1 /* as GRIP_GS, and drawing the pen's pixel again would change nothing */

#define GRIP_ADDRESS_Y(g, y) (GRIP->flags & VTGX_GRIP_INTERLACE ? (y) : (y) << 1)

/* In colour the card can XOR the ground plane only. */
#define GRIP_NEEDS_XOR(g) ((g)->mode == VTGX_MODE_INVERT && (g)->color != 1)

#define GRIP_DIGIT(choice) ((uint8_t)(GRIP_ZERO + (choice)))

/*
 * The card's colour index has the ground plane in bit 6. The library's has it in bit 0, so that
 * colour 1 is what the card draws without its colour planes.
 */
#define GRIP_CARD_INDEX(color) ((uint8_t)((color) >> 1 | ((color)&1) << 6))

/*
 * Each colour card has 16 hues, kept here as RGB in 12 bits. Of two in cascade, the first gives the
 * upper two bits of each level and the second the lower two.
 */
#define GRIP_FIRST_HUE(color) ((color)&15)
#define GRIP_SECOND_HUE(color) (((color) >> 3 & 14) | ((color)&1))
#define GRIP_FIRST_CARD_BITS 0xCCCU
#define GRIP_SECOND_CARD_BITS 0x333U

#if VTGI_SMALL_MACHINE
#define vtgi_grip_escape(g, ...) vtgi_grip_escape(__VA_ARGS__)
#define vtgi_grip_command(g, ...) vtgi_grip_command(__VA_ARGS__)
#define vtgi_grip_command_with(g, ...) vtgi_grip_command_with(__VA_ARGS__)
#define vtgi_grip_emulate(g, ...) vtgi_grip_emulate(__VA_ARGS__)
#define vtgi_grip_write_mode(g) vtgi_grip_write_mode()
#define vtgi_grip_forget_pen(g) vtgi_grip_forget_pen()
#define vtgi_grip_disturb(g) vtgi_grip_disturb()
#define vtgi_grip_address(g, ...) vtgi_grip_address(__VA_ARGS__)
#define vtgi_grip_pixel_address(g, ...) vtgi_grip_pixel_address(__VA_ARGS__)
#define vtgi_grip_dot(g, ...) vtgi_grip_dot(__VA_ARGS__)
#define vtgi_grip_run(g, ...) vtgi_grip_run(__VA_ARGS__)
#define vtgi_grip_vector(g, ...) vtgi_grip_vector(__VA_ARGS__)
#define vtgi_grip_trail(g, ...) vtgi_grip_trail(__VA_ARGS__)
#define vtgi_grip_set_up(g) vtgi_grip_set_up()
#define vtgi_grip_await_reset(g) vtgi_grip_await_reset()
#define vtgi_grip_enter_tek(g) vtgi_grip_enter_tek()
#define vtgi_grip_declare_full(g) vtgi_grip_declare_full()
#define vtgi_grip_ink(g) vtgi_grip_ink()
#define vtgi_grip_brush(g, ...) vtgi_grip_brush(__VA_ARGS__)
#define vtgi_grip_vectors(g, ...) vtgi_grip_vectors(__VA_ARGS__)
#define vtgi_grip_send_hue(g, ...) vtgi_grip_send_hue(__VA_ARGS__)
#define vtgi_grip_set_hue(g, ...) vtgi_grip_set_hue(__VA_ARGS__)
#define vtgi_grip_reload_hues(g) vtgi_grip_reload_hues()
#define vtgi_grip_default_hues(g) vtgi_grip_default_hues()
#define vtgi_grip_select_nation(g, ...) vtgi_grip_select_nation(__VA_ARGS__)
#define vtgi_grip_select_latin(g, ...) vtgi_grip_select_latin(__VA_ARGS__)
#define vtgi_grip_set_attributes(g, ...) vtgi_grip_set_attributes(__VA_ARGS__)
#define vtgi_grip_choose(g, ...) vtgi_grip_choose(__VA_ARGS__)
#define vtgi_grip_command_word(g, ...) vtgi_grip_command_word(__VA_ARGS__)
#define vtgi_grip_command_hex(g, ...) vtgi_grip_command_hex(__VA_ARGS__)
#define vtgi_grip_send_hex(g, ...) vtgi_grip_send_hex(__VA_ARGS__)
#define vtgi_grip_piece(g, ...) vtgi_grip_piece(__VA_ARGS__)
#define vtgi_grip_begin_data(g, ...) vtgi_grip_begin_data(__VA_ARGS__)
#define vtgi_grip_data(g, ...) vtgi_grip_data(__VA_ARGS__)
#define vtgi_grip_end_data(g) vtgi_grip_end_data()
#define vtgi_grip_seek(g, ...) vtgi_grip_seek(__VA_ARGS__)
#define vtgi_grip_give_up(g) vtgi_grip_give_up()
#define vtgi_grip_reply(g) vtgi_grip_reply()
#define vtgi_grip_hex_reply(g) vtgi_grip_hex_reply()
#define vtgi_grip_skip_reply(g, ...) vtgi_grip_skip_reply(__VA_ARGS__)
#define vtgi_grip_end_reply(g) vtgi_grip_end_reply()
#define vtgi_grip_single_reply(g) vtgi_grip_single_reply()
#define vtgi_grip_light_pen(g, ...) vtgi_grip_light_pen(__VA_ARGS__)
#define vtgi_grip_request(g, ...) vtgi_grip_request(__VA_ARGS__)
#define vtgi_grip_xor(g, ...) vtgi_grip_xor(__VA_ARGS__)
#endif

/* ---- wire.c ---- */

void vtgi_grip_escape(VTGI_CONTEXT, uint8_t code);
void vtgi_grip_command(VTGI_CONTEXT, uint8_t code);
void vtgi_grip_command_with(VTGI_CONTEXT, uint8_t code, uint8_t argument);
void vtgi_grip_emulate(VTGI_CONTEXT, uint8_t emulation);
/* Sends g->mode, unless it is in force. */
void vtgi_grip_write_mode(VTGI_CONTEXT);
void vtgi_grip_forget_pen(VTGI_CONTEXT);
/* The ink, or the pixel under the pen, is about to change. */
void vtgi_grip_disturb(VTGI_CONTEXT);

/* ---- address.c: each sends the shortest form, and moves the pen ---- */

void vtgi_grip_address(VTGI_CONTEXT, int x, int y);
void vtgi_grip_pixel_address(VTGI_CONTEXT, int x, int y);

/* ---- stroke.c: each draws with the brush in force ---- */

void vtgi_grip_dot(VTGI_CONTEXT, const vtgx_point *pixel);
/* Returns 0, having sent nothing, unless the box is one pixel high or wide. */
uint8_t vtgi_grip_run(VTGI_CONTEXT, const vtgx_box *box);
void vtgi_grip_vector(VTGI_CONTEXT, const vtgx_segment *segment);
/* `count` >= 1 vectors that join `count` + 1 points. */
void vtgi_grip_trail(VTGI_CONTEXT, const vtgx_point *points, int count);

/* ---- start.c ---- */

/*
 * Begins a context with what a lean driver has in g->info, and leaves the card in the Tektronix
 * emulation. The caller passes VTGI_CALLER.
 */
void vtgi_grip_start(VTGI_CONTEXT, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                     uint8_t flags);
/* The part of that which talks to the card. */
void vtgi_grip_set_up(VTGI_CONTEXT);
/* A reset drops the input buffer, and what arrives meanwhile. */
void vtgi_grip_await_reset(VTGI_CONTEXT);
/* Chooses the emulation that draws in all planes, with colour 0 as the background. */
void vtgi_grip_enter_tek(VTGI_CONTEXT);
void vtgi_grip_clear(VTGI_CONTEXT);
/* Leaves the Tektronix emulation solid and drawing, as the next program expects, for the console.
 */
void vtgi_grip_leave(VTGI_CONTEXT);

/* ---- full.c ---- */

/* Follows vtgi_grip_start(). */
void vtgi_grip_declare_full(VTGI_CONTEXT);
void vtgi_grip_flush(VTGI_CONTEXT);
void vtgi_grip_close(VTGI_CONTEXT);

/* ---- draw.c ---- */

unsigned vtgi_grip_address_size(const vtgx_point *pen, int x, int y);
/* Sends what has changed of the emulation, the colour and the write mode. */
void vtgi_grip_ink(VTGI_CONTEXT);
/* The same, and the line type. GRIP_SOLID gives way to the spray. */
void vtgi_grip_brush(VTGI_CONTEXT, uint8_t line_type);
/* With the brush in force. */
void vtgi_grip_vectors(VTGI_CONTEXT, const vtgx_box *box);
void vtgi_grip_any_point(VTGI_CONTEXT, int x, int y);
int vtgi_grip_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits);
int vtgi_grip_any_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_grip_any_line(VTGI_CONTEXT, const vtgx_segment *segment);
int vtgi_grip_any_path(VTGI_CONTEXT, const vtgx_point *points, int count);
int vtgi_grip_frame(VTGI_CONTEXT, const vtgx_box *box);

/* ---- z80/quick.s: a short way past four of these, for when the brush is in force ---- */

#ifdef __SDCC
int vtgi_grip_line(VTGI_CONTEXT, const vtgx_segment *segment);
void vtgi_grip_point(VTGI_CONTEXT, int x, int y);
int vtgi_grip_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_grip_path(VTGI_CONTEXT, const vtgx_point *points, int count);
#else
#define vtgi_grip_line vtgi_grip_any_line
#define vtgi_grip_point vtgi_grip_any_point
#define vtgi_grip_box vtgi_grip_any_box
#define vtgi_grip_path vtgi_grip_any_path
#endif

/* ---- palette.c ---- */

/* `code` is GRIP_HUE or GRIP_BLINK, `color` the library's index. */
void vtgi_grip_send_hue(VTGI_CONTEXT, uint8_t code, uint8_t color, unsigned hue);
void vtgi_grip_set_hue(VTGI_CONTEXT, uint8_t color, unsigned hue);
/* Sends all of GRIP->hues. */
void vtgi_grip_reload_hues(VTGI_CONTEXT);
void vtgi_grip_default_hues(VTGI_CONTEXT);
void vtgi_grip_set_palette(VTGI_CONTEXT, uint8_t color, const vtgx_rgb *rgb);
void vtgi_grip_get_palette(VTGI_CONTEXT, uint8_t color, vtgx_rgb *rgb);

/* ---- text.c ---- */

void vtgi_grip_select_nation(VTGI_CONTEXT, uint8_t nation);
/* Selects a set that has the Latin-1 character and returns its code there, or 0 if none has. */
uint8_t vtgi_grip_select_latin(VTGI_CONTEXT, uint8_t character);
void vtgi_grip_set_attributes(VTGI_CONTEXT, uint8_t attributes);
void vtgi_grip_font(VTGI_CONTEXT, vtgx_point *cell);
int vtgi_grip_character(VTGI_CONTEXT, int x, int y, uint8_t character);
int vtgi_grip_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count);

/* ---- screen.c ---- */

void vtgi_grip_show(VTGI_CONTEXT, uint8_t visible);
void vtgi_grip_page(VTGI_CONTEXT, uint8_t drawn, uint8_t shown);

/* ---- channel.c ---- */

/* Sends a choice with its command unless `*setting` has it already. */
void vtgi_grip_choose(VTGI_CONTEXT, uint8_t code, uint8_t *setting, uint8_t choice);
/* A command with a 16-bit argument: the small letter with bytes, or else the capital with digits.
 */
void vtgi_grip_command_word(VTGI_CONTEXT, uint8_t code, unsigned word);
void vtgi_grip_command_hex(VTGI_CONTEXT, uint8_t code, unsigned word);
void vtgi_grip_send_hex(VTGI_CONTEXT, uint8_t byte);
/* How many of `count` bytes the next transfer should take, so that it can be interrupted soon. */
unsigned vtgi_grip_piece(const VTGI_CONTEXT, unsigned count);
/* A transfer of `count` >= 1 bytes to the target channel, in the form that the line takes. */
void vtgi_grip_begin_data(VTGI_CONTEXT, unsigned count);
void vtgi_grip_data(VTGI_CONTEXT, uint8_t byte);
void vtgi_grip_end_data(VTGI_CONTEXT);
/* Video RAM and characters have their leftmost pixel in bit 0, and the library in bit 7. */
uint8_t vtgi_grip_mirror(uint8_t bits);
/* Points the video channels at the byte of the drawing page that holds a pixel. */
void vtgi_grip_seek(VTGI_CONTEXT, int x, int y);

/* ---- input.c ---- */

/* Fails the link, so that a silent card costs one timeout only. Returns -1. */
int vtgi_grip_give_up(VTGI_CONTEXT);
/* The next byte of a reply without its bit 7, or -1 after an error. Keys are put aside. */
int vtgi_grip_reply(VTGI_CONTEXT);
/* The next byte of a reply in hexadecimal, or -1 at its end or after an error. */
int vtgi_grip_hex_reply(VTGI_CONTEXT);
/* Drops the next `count` of them. Returns 0 at the end or after an error. */
uint8_t vtgi_grip_skip_reply(VTGI_CONTEXT, uint8_t count);
/* Takes the CR after all the digits that were asked for. */
void vtgi_grip_end_reply(VTGI_CONTEXT);
/* As vtgi_grip_hex_reply(), for a reply of one byte, which a CR may or may not follow. */
int vtgi_grip_single_reply(VTGI_CONTEXT);
/* The first byte of the light pen's reply, or -1 after an error. */
int vtgi_grip_light_pen(VTGI_CONTEXT, vtgx_point *position);
int vtgi_grip_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds);
int vtgi_grip_key(VTGI_CONTEXT, unsigned milliseconds);

/* ---- read.c, match.c, xor.c and write.c ---- */

/* Asks for a plane of a strip in one row of blocks. All bytes between its first and last come. */
void vtgi_grip_request(VTGI_CONTEXT, const vtgx_box *strip, uint8_t plane);
void vtgi_grip_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride);
void vtgi_grip_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits);
/* Inverts by reading back. */
void vtgi_grip_xor(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_grip_write(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride);

/* Assumed: long enough for the card to work through a full input buffer first. */
#define GRIP_REPLY_MILLISECONDS 10000

#endif
