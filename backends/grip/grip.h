/* What the files of the GRIP driver share. Coordinates are pixels unless they are an address. */
#ifndef VTGI_GRIP_H
#define VTGI_GRIP_H

#include <vintgfx/driver.h>
#include <vintgfx/grip.h>

#include "grip/protocol.h"

#define GRIP_BOARD(g) ((vtgx_grip *)(g)->board)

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
#define GRIP_IS_LIVE(link) ((link)->pause && !(link)->poll)

/* After a reset the card listens at the rate of its jumper, and the host might not. */
#define GRIP_MAY_RESET(board)                                                                      \
    (!((board)->flags & VTGX_GRIP_NO_RESET) && (board)->line <= GRIP_PIECE_BITS)

/* A setting that must be sent before it is relied on. */
#define GRIP_UNKNOWN 0xFF

/* `state` is GRIP_UNKNOWN, the control code of the Tektronix mode in force, or this. */
#define GRIP_INKED 1 /* as GRIP_GS, and drawing the pen's pixel again would change nothing */

/* The bytes of an address beyond lx. */
#define GRIP_PART_HY 1
#define GRIP_PART_LY 2
#define GRIP_PART_HX 4

#define GRIP_ADDRESS_Y(board, y) ((board)->flags & VTGX_GRIP_INTERLACE ? (y) : (y) << 1)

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

/* ---- wire.c ---- */

void vtgi_grip_send(vtgx *g, uint8_t byte);
void vtgi_grip_escape(vtgx *g, uint8_t code);
void vtgi_grip_command(vtgx *g, uint8_t code);
void vtgi_grip_command_with(vtgx *g, uint8_t code, uint8_t argument);
void vtgi_grip_emulate(vtgx *g, uint8_t emulation);
/* Sends g->mode, unless it is in force. */
void vtgi_grip_write_mode(vtgx *g);
/* The GRIP_PART_ bits of the shortest form of the address (x, y). */
uint8_t vtgi_grip_parts(const vtgx_point *pen, int x, int y);
void vtgi_grip_address(vtgx *g, int x, int y);
void vtgi_grip_pixel_address(vtgx *g, int x, int y);
void vtgi_grip_forget_pen(vtgx_grip *board);
/* The ink, or the pixel under the pen, is about to change. */
void vtgi_grip_disturb(vtgx *g);

/* ---- start.c ---- */

/* Leaves the card in the Tektronix emulation, with what a lean driver has in g->info. */
void vtgi_grip_start(vtgx *g, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                     uint8_t flags);
/* The part of that which talks to the card. */
void vtgi_grip_set_up(vtgx *g);
/* A reset drops the input buffer, and what arrives meanwhile. */
void vtgi_grip_await_reset(vtgx *g);
/* Chooses the emulation that draws in all planes, with colour 0 as the background. */
void vtgi_grip_enter(vtgx *g);
void vtgi_grip_clear(vtgx *g);
/* Leaves the Tektronix emulation solid and drawing, as the next program expects, for the console.
 */
void vtgi_grip_leave(vtgx *g);

/* ---- full.c ---- */

void vtgi_grip_start_full(vtgx *g, const vtgx_driver *driver, vtgx_grip *board, vtgx_link *link,
                          uint8_t flags);
void vtgi_grip_flush(vtgx *g);
void vtgi_grip_close(vtgx *g);

/* ---- draw.c ---- */

unsigned vtgi_grip_address_size(const vtgx_point *pen, int x, int y);
/* Sends what has changed of the emulation, the colour and the write mode. */
void vtgi_grip_ink(vtgx *g);
/* The same, and the line type. GRIP_SOLID gives way to the spray. */
void vtgi_grip_brush(vtgx *g, uint8_t line_type);
/* With the brush in force. */
void vtgi_grip_vectors(vtgx *g, const vtgx_box *box);
int vtgi_grip_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
int vtgi_grip_line(vtgx *g, const vtgx_segment *segment);
int vtgi_grip_path(vtgx *g, const vtgx_point *points, int count);
int vtgi_grip_frame(vtgx *g, const vtgx_box *box);

/* ---- palette.c ---- */

/* `code` is GRIP_HUE or GRIP_BLINK, `color` the library's index. */
void vtgi_grip_send_hue(vtgx *g, uint8_t code, uint8_t color, unsigned hue);
void vtgi_grip_set_hue(vtgx *g, uint8_t color, unsigned hue);
/* Sends all of board->hues. */
void vtgi_grip_reload_hues(vtgx *g);
void vtgi_grip_default_hues(vtgx *g);
void vtgi_grip_set_palette(vtgx *g, uint8_t color, const vtgx_rgb *rgb);
void vtgi_grip_get_palette(vtgx *g, uint8_t color, vtgx_rgb *rgb);

/* ---- text.c ---- */

void vtgi_grip_select_nation(vtgx *g, uint8_t nation);
/* Selects a set that has the Latin-1 character and returns its code there, or 0 if none has. */
uint8_t vtgi_grip_select_latin(vtgx *g, uint8_t character);
void vtgi_grip_set_attributes(vtgx *g, uint8_t attributes);
void vtgi_grip_font(vtgx *g, vtgx_point *cell);
int vtgi_grip_character(vtgx *g, int x, int y, uint8_t character);

/* ---- screen.c ---- */

void vtgi_grip_show(vtgx *g, uint8_t visible);
void vtgi_grip_page(vtgx *g, uint8_t drawn, uint8_t shown);

/* ---- channel.c ---- */

/* Sends a choice with its command unless `*setting` has it already. */
void vtgi_grip_choose(vtgx *g, uint8_t code, uint8_t *setting, uint8_t choice);
/* A command with a 16-bit argument: the small letter with bytes, or else the capital with digits.
 */
void vtgi_grip_command_word(vtgx *g, uint8_t code, unsigned word);
void vtgi_grip_command_hex(vtgx *g, uint8_t code, unsigned word);
void vtgi_grip_send_hex(vtgx *g, uint8_t byte);
/* How many of `count` bytes the next transfer should take, so that it can be interrupted soon. */
unsigned vtgi_grip_piece(const vtgx *g, unsigned count);
/* A transfer of `count` >= 1 bytes to the target channel, in the form that the line takes. */
void vtgi_grip_begin_data(vtgx *g, unsigned count);
void vtgi_grip_data(vtgx *g, uint8_t byte);
void vtgi_grip_end_data(vtgx *g);
/* Points the video channels at the byte of the drawing page that holds a pixel. */
void vtgi_grip_seek(vtgx *g, int x, int y);

/* ---- input.c ---- */

/* Fails the link, so that a silent card costs one timeout only. Returns -1. */
int vtgi_grip_give_up(vtgx *g);
/* The next byte of a reply without its bit 7, or -1 after an error. Keys are put aside. */
int vtgi_grip_reply(vtgx *g);
/* The next byte of a reply in hexadecimal, or -1 at its end or after an error. */
int vtgi_grip_hex_reply(vtgx *g);
/* Takes the CR after all the digits that were asked for. */
void vtgi_grip_end_reply(vtgx *g);
/* As vtgi_grip_hex_reply(), for a reply of one byte, which a CR may or may not follow. */
int vtgi_grip_single_reply(vtgx *g);
/* The first byte of the light pen's reply, or -1 after an error. */
int vtgi_grip_light_pen(vtgx *g, vtgx_point *position);
int vtgi_grip_locate(vtgx *g, vtgx_event *event, unsigned milliseconds);
int vtgi_grip_key(vtgx *g, unsigned milliseconds);

/* ---- read.c and write.c ---- */

void vtgi_grip_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride);
/* Inverts by reading back. */
void vtgi_grip_xor(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
int vtgi_grip_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride);

/* Assumed: long enough for the card to work through a full input buffer first. */
#define GRIP_REPLY_MILLISECONDS 10000

#endif
