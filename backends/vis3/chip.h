/*
 * What the files of the VIS3 driver share. registers.h has the protocol.
 *
 * Word 0 is the top left corner of the screen. The memory above it lies at the top end of the
 * GDC's 18-bit addresses, which wrap round. Bytes are passed as `unsigned` since SDCC then uses a
 * register.
 */
#ifndef VTGI_VIS3_CHIP_H
#define VTGI_VIS3_CHIP_H

#include "registers.h"

#include <vintgfx/driver.h>
#include <vintgfx/vis3.h>

#define VIS3_BOARD(g) ((vtgx_vis3 *)(g)->board)
/* The card then holds the processor until the retrace whenever that uses the palette. */
#define VIS3_RUNNING (VIS3_MONITOR_ON | VIS3_PALETTE_WAITS)
#define VIS3_CONTROL_OF(board)                                                                     \
    ((board)->flags & VTGX_VIS3_SLAVE ? VIS3_RUNNING | VIS3_EXTERNAL_SYNC : VIS3_RUNNING)

#define VIS3_PALETTE_PORT(g, index) ((unsigned)(index) << 8 | VIS3_BOARD(g)->base | VIS3_PALETTE)

/* The monitor's levels are an assumption: those of the usual RGBI monitor. */
#define VIS3_BRIGHT_LEVEL 255
#define VIS3_DIM_LEVEL 170
#define VIS3_GRAY_LEVEL 85

/* ---- Ports ---- */

/* Writes the low byte to the port whose offset is the high byte. */
void vtgi_vis3_out(vtgx_vis3 *board, unsigned port_and_value);
#define VIS3_OUT(board, port, value) vtgi_vis3_out(board, (port) << 8 | (value))
/* Waits until the status bits of the high byte equal the low byte. */
void vtgi_vis3_await(vtgx_vis3 *board, unsigned mask_and_value);
#define VIS3_AWAIT(board, mask, value) vtgi_vis3_await(board, (unsigned)(mask) << 8 | (value))

void vtgi_vis3_command(vtgx_vis3 *board, unsigned code);
void vtgi_vis3_byte(vtgx_vis3 *board, unsigned value);
void vtgi_vis3_word(vtgx_vis3 *board, unsigned value);
/* Returns once everything queued has been drawn. */
void vtgi_vis3_settle(vtgx_vis3 *board);

/* The next byte of a reply. vtgi_vis3_end_reply() must follow the last. */
uint8_t vtgi_vis3_reply(vtgx_vis3 *board);
void vtgi_vis3_end_reply(vtgx_vis3 *board);

/* ---- Drawing ---- */

/* Sends bits 15-0 of the address of a pixel's word, and returns bits 17-16. */
uint8_t vtgi_vis3_address(vtgx_vis3 *board, const vtgx_point *pixel);
void vtgi_vis3_mask(vtgx_vis3 *board, unsigned mask);
/* CURS, then MASK: `mask` or, if that is 0, the pixel in all planes. */
void vtgi_vis3_cursor(vtgx_vis3 *board, const vtgx_point *pixel, unsigned mask);

/* Chooses planes (the high nibble) and write mode. */
void vtgi_vis3_ink(vtgx_vis3 *board, unsigned ink);
/* Send a figure after vtgi_vis3_first_pass(), and again if vtgi_vis3_next_pass() returns 1. */
void vtgi_vis3_first_pass(vtgx *g);
uint8_t vtgi_vis3_next_pass(vtgx_vis3 *board);

typedef struct vtgi_vis3_figure {
    vtgx_point start;
    unsigned mask; /* as for vtgi_vis3_cursor() */
    uint8_t type;  /* with the direction */
    uint8_t count; /* of the values to send */
    int values[GDC_VALUES];
} vtgi_vis3_figure;

void vtgi_vis3_describe(vtgx_vis3 *board, const vtgi_vis3_figure *figure);
/* One pass from the figure's start. */
void vtgi_vis3_run(vtgx_vis3 *board, const vtgi_vis3_figure *figure);
/* Every pass. */
void vtgi_vis3_draw(vtgx *g, const vtgi_vis3_figure *figure);
/* 0 if the line, before clipping, is too long for the GDC's registers. */
uint8_t vtgi_vis3_line_figure(vtgi_vis3_figure *figure, const vtgx_segment *segment);

/* Makes bytes `first` to `last` of the tile equal those of `tile`, sending what differs. */
void vtgi_vis3_tile(vtgx_vis3 *board, const uint8_t *tile, uint8_t first, uint8_t last);
void vtgi_vis3_solid_lines(vtgx_vis3 *board);
/* Sets the bits of ZOOM's parameter that the high byte names to those of the low byte. */
void vtgi_vis3_set_zoom(vtgx_vis3 *board, unsigned mask_and_value);
#define VIS3_WRITE_ZOOM(board, factor) vtgi_vis3_set_zoom(board, 0x0F00U | ((factor)-1))

/* ---- Blocks ---- */

/* How words travel. Both take a box of at most the memory's size; `write` only sets bits. */
struct vtgi_vis3_transfer {
    void (*write)(vtgx_vis3 *board, const vtgx_box *box, const uint8_t *pixels, size_t stride);
    void (*read)(vtgx_vis3 *board, const vtgx_box *box, uint8_t *pixels, size_t stride);
};

#define VIS3_WORDS(box) (((box)->x1 >> 2) - ((box)->x0 >> 2) + 1)
/* Convert between the word that holds column x and a row of the box. */
unsigned vtgi_vis3_pack(const vtgx_box *box, const uint8_t *row, int x);
void vtgi_vis3_unpack(const vtgx_box *box, uint8_t *row, int x, unsigned word);

/* ---- Hooks ---- */

void vtgi_vis3_start(vtgx *g, vtgx_vis3 *board, unsigned base, unsigned flags);
extern const vtgx_info vtgi_vis3_info;
/* The board behind a context of the full driver; otherwise NULL, with an error. */
vtgx_vis3 *vtgi_vis3_board(vtgx *g);

void vtgi_vis3_clear(vtgx *g);
void vtgi_vis3_flush(vtgx *g);
int vtgi_vis3_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
int vtgi_vis3_line(vtgx *g, const vtgx_segment *segment);
int vtgi_vis3_path(vtgx *g, const vtgx_point *points, int count);
int vtgi_vis3_frame(vtgx *g, const vtgx_box *box);
int vtgi_vis3_oval(vtgx *g, const vtgx_oval *oval);
int vtgi_vis3_glyph(vtgx *g, int x, int y, const uint8_t *columns);
int vtgi_vis3_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride);
void vtgi_vis3_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride);
void vtgi_vis3_set_palette(vtgx *g, uint8_t index, const vtgx_rgb *rgb);
void vtgi_vis3_get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb);
void vtgi_vis3_show(vtgx *g, uint8_t visible);
void vtgi_vis3_zoom(vtgx *g, uint8_t factor);
void vtgi_vis3_pan(vtgx *g, int x, int y);
void vtgi_vis3_split(vtgx *g, int rows, int x, int y);
int vtgi_vis3_locate(vtgx *g, vtgx_event *event, unsigned milliseconds);

/* Palette entries as the card stores them. */
extern const uint8_t vtgi_vis3_default_palette[VIS3_COLORS];
void vtgi_vis3_entry_color(uint8_t entry, vtgx_rgb *rgb);

#endif
