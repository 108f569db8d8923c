/*
 * What the files of the VIS3 driver share. registers.h has the protocol.
 *
 * Word 0 is the top left corner of the screen. The memory above it lies at the top end of the
 * GDC's 18-bit addresses, which wrap round.
 */
#ifndef VTGI_VIS3_CHIP_H
#define VTGI_VIS3_CHIP_H

#include <vintgfx/vis3.h>

#include "core/driver/ports.h"
#include "registers.h"

/* The driver's state. */
#define VIS3 VTGI_BOARD(vtgx_vis3, vtgi_vis3_board)

/* What the GDC is to draw, and where. */
typedef struct vtgi_vis3_figure {
    vtgx_point start;
    unsigned mask; /* for the mask register, or 0 for the start's pixel in all planes */
    uint8_t type;  /* with the direction */
    uint8_t count; /* of the values to send */
    int values[GDC_VALUES];
} vtgi_vis3_figure;

/*
 * A function says VIS3_FIGURE among its variables to have a `figure`. On an 8-bit machine all
 * share one at a fixed address, and like `g` it is not really passed.
 */
#if VTGI_SMALL_MACHINE
extern vtgx_vis3 vtgi_vis3_board[1];
#define figure vtgi_vis3_shared_figure
extern vtgi_vis3_figure figure[1];
#define VIS3_FIGURE extern vtgi_vis3_figure figure[1]
#else
#define VIS3_FIGURE vtgi_vis3_figure figure[1]
#endif

/* The control register. The card holds the processor until the retrace when it uses the palette. */
#define VIS3_RUNNING(g)                                                                            \
    (VIS3_MONITOR_ON | VIS3_PALETTE_WAITS |                                                        \
     (VIS3->flags & VTGX_VIS3_SLAVE ? VIS3_EXTERNAL_SYNC : 0))

#define VIS3_PALETTE_PORT(g, index) ((unsigned)(index) << 8 | VIS3->base | VIS3_PALETTE)

/* The monitor's levels are an assumption: those of the usual RGBI monitor. */
#define VIS3_BRIGHT_LEVEL 255
#define VIS3_DIM_LEVEL 170
#define VIS3_GRAY_LEVEL 85

#if VTGI_SMALL_MACHINE
#define vtgi_vis3_out(g, ...) vtgi_vis3_out(__VA_ARGS__)
#define vtgi_vis3_await(g, ...) vtgi_vis3_await(__VA_ARGS__)
#define vtgi_vis3_queue(g, ...) vtgi_vis3_queue(__VA_ARGS__)
#define vtgi_vis3_settle(g) vtgi_vis3_settle()
#define vtgi_vis3_command(g, ...) vtgi_vis3_command(__VA_ARGS__)
#define vtgi_vis3_bytes(g, ...) vtgi_vis3_bytes(__VA_ARGS__)
#define vtgi_vis3_byte(g, ...) vtgi_vis3_byte(__VA_ARGS__)
#define vtgi_vis3_word(g, ...) vtgi_vis3_word(__VA_ARGS__)
#define vtgi_vis3_address(g, figure) vtgi_vis3_address()
#define vtgi_vis3_cursor(g, figure) vtgi_vis3_cursor()
#define vtgi_vis3_describe(g, figure, ...) vtgi_vis3_describe(__VA_ARGS__)
#define vtgi_vis3_run(g, figure) vtgi_vis3_run()
#define vtgi_vis3_end_reply(g) vtgi_vis3_end_reply()
#define vtgi_vis3_ink(g, ...) vtgi_vis3_ink(__VA_ARGS__)
#define vtgi_vis3_first_pass(g) vtgi_vis3_first_pass()
#define vtgi_vis3_next_pass(g) vtgi_vis3_next_pass()
#define vtgi_vis3_draw(g, figure) vtgi_vis3_draw()
#define vtgi_vis3_aim(figure, ...) vtgi_vis3_aim(__VA_ARGS__)
#define vtgi_vis3_run_figure(figure, ...) vtgi_vis3_run_figure(__VA_ARGS__)
#define vtgi_vis3_unpack_row(g, ...) vtgi_vis3_unpack_row(__VA_ARGS__)
#define vtgi_vis3_request(g, ...) vtgi_vis3_request(__VA_ARGS__)
#define vtgi_vis3_slope(figure, ...) vtgi_vis3_slope(__VA_ARGS__)
#define vtgi_vis3_segment_figure(figure, ...) vtgi_vis3_segment_figure(__VA_ARGS__)
#define vtgi_vis3_tile(g, ...) vtgi_vis3_tile(__VA_ARGS__)
#define vtgi_vis3_solid_lines(g) vtgi_vis3_solid_lines()
#define vtgi_vis3_set_zoom(g, ...) vtgi_vis3_set_zoom(__VA_ARGS__)
#define vtgi_vis3_is_full(g) vtgi_vis3_is_full()
#endif

/* ---- queue.c: the ports, through any link ---- */

/* Writes the low byte to the port whose offset is the high byte. */
void vtgi_vis3_out(VTGI_CONTEXT, unsigned port_and_value);
#define VIS3_OUT(g, port, value) vtgi_vis3_out(g, VTGI_PAIR(port, value))
/* Waits until the status bits of the high byte equal the low byte. */
void vtgi_vis3_await(VTGI_CONTEXT, unsigned mask_and_value);
#define VIS3_AWAIT(g, mask, value) vtgi_vis3_await(g, VTGI_PAIR(mask, value))
/* As vtgi_vis3_out(), once the FIFO has room. */
void vtgi_vis3_queue(VTGI_CONTEXT, unsigned port_and_value);
/* Returns once everything queued has been drawn. */
void vtgi_vis3_settle(VTGI_CONTEXT);

/* ---- fifo.c: commands and their parameters ---- */

void vtgi_vis3_command(VTGI_CONTEXT, uint8_t code);
/* `count` is 1 to 255. */
void vtgi_vis3_bytes(VTGI_CONTEXT, const uint8_t *values, unsigned count);
void vtgi_vis3_byte(VTGI_CONTEXT, uint8_t value);
void vtgi_vis3_word(VTGI_CONTEXT, unsigned value);
/* Sends bits 15-0 of the address of the word that holds the start, and returns bits 17-16. */
uint8_t vtgi_vis3_address(VTGI_CONTEXT, const vtgi_vis3_figure *figure);
/* CURS and MASK. */
void vtgi_vis3_cursor(VTGI_CONTEXT, const vtgi_vis3_figure *figure);
/* FIGS, then the command that uses it. */
void vtgi_vis3_describe(VTGI_CONTEXT, const vtgi_vis3_figure *figure, uint8_t command);
/* One pass of the figure, from its start. */
void vtgi_vis3_run(VTGI_CONTEXT, const vtgi_vis3_figure *figure);

/* ---- reply.c and end_reply.c ---- */

/* The next byte of a reply. vtgi_vis3_end_reply() must follow the last. */
uint8_t vtgi_vis3_reply(VTGI_CONTEXT);
void vtgi_vis3_end_reply(VTGI_CONTEXT);

/* ---- ink.c ---- */

/* Chooses planes (the high nibble) and write mode. */
void vtgi_vis3_ink(VTGI_CONTEXT, uint8_t ink);
/* Send a figure after vtgi_vis3_first_pass(), and again if vtgi_vis3_next_pass() returns 1. */
void vtgi_vis3_first_pass(VTGI_CONTEXT);
uint8_t vtgi_vis3_next_pass(VTGI_CONTEXT);
/* Every pass of the figure. */
void vtgi_vis3_draw(VTGI_CONTEXT, const vtgi_vis3_figure *figure);

/* ---- slope.c, aim.c, straight.c and figure.c: lines as figures ---- */

/* A line's octant is made of these. */
#define VIS3_STEEP 1
#define VIS3_LEFTWARDS 2
#define VIS3_FALLING 4

/*
 * Completes a line that has its steps in DC, and as in vtgx_segment its `error` in D, its `major`
 * in D2 and its `minor` in D1.
 */
void vtgi_vis3_slope(vtgi_vis3_figure *figure, uint8_t octant);
/* The line from the start to a point, which becomes the start. */
void vtgi_vis3_aim(vtgi_vis3_figure *figure, const vtgx_point *to);
/* 0 unless the box is one pixel high or wide. */
uint8_t vtgi_vis3_run_figure(vtgi_vis3_figure *figure, const vtgx_box *box);
/* 0 if the line, before clipping, is too long for the GDC's registers. */
uint8_t vtgi_vis3_segment_figure(vtgi_vis3_figure *figure, const vtgx_segment *segment);

/* ---- tile.c ---- */

/* Takes VTGI_PAIR(first, count), and makes those bytes of the tile equal `bytes`. */
void vtgi_vis3_tile(VTGI_CONTEXT, const uint8_t *bytes, unsigned first_and_count);
void vtgi_vis3_solid_lines(VTGI_CONTEXT);
/* Sets the bits of ZOOM's parameter that the high byte names to those of the low byte. */
void vtgi_vis3_set_zoom(VTGI_CONTEXT, unsigned mask_and_value);
#define VIS3_WRITE_ZOOM(g, factor) vtgi_vis3_set_zoom(g, VTGI_PAIR(0x0F, (factor)-1))

/* ---- Blocks ---- */

/* How words travel. Both take a box of at most the memory's size; `write` only sets bits. */
struct vtgi_vis3_transfer {
    void (*write)(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride);
    void (*read)(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride);
};

#define VIS3_WORDS(box) (((box)->x1 >> 2) - ((box)->x0 >> 2) + 1)
/* A word whose leftmost pixel has each colour. */
extern const uint16_t vtgi_vis3_planes[VIS3_COLORS];
/* Where the box lies in the word whose leftmost column is x: VTGI_PAIR(first pixel, count). */
unsigned vtgi_vis3_share(const vtgx_box *box, int x);
/* The word that has these pixels in that share of it. */
unsigned vtgi_vis3_pack(const uint8_t *pixels, unsigned share);
/* Asks for the words of the box's top row. */
void vtgi_vis3_request(VTGI_CONTEXT, const vtgx_box *box);
/* Fills a row of the box from the bytes of its words, which `next_byte` gives. */
void vtgi_vis3_unpack_row(VTGI_CONTEXT, const vtgx_box *box, uint8_t *row,
                          uint8_t (*next_byte)(VTGI_CONTEXT));

/* ---- Starting, and the hooks ---- */

/*
 * Begins a context with what the lean driver has in g->info, and starts the card. The caller
 * passes VTGI_CALLER.
 */
void vtgi_vis3_start(VTGI_CONTEXT, const vtgx_driver *driver, vtgx_vis3 *board, vtgx_link *link,
                     unsigned base_and_flags);
/* Whether the context has the full driver. If not, records an error. */
uint8_t vtgi_vis3_is_full(VTGI_CONTEXT);

void vtgi_vis3_clear(VTGI_CONTEXT);
void vtgi_vis3_flush(VTGI_CONTEXT);
void vtgi_vis3_point(VTGI_CONTEXT, int x, int y);
int vtgi_vis3_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits);
int vtgi_vis3_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern);
int vtgi_vis3_line(VTGI_CONTEXT, const vtgx_segment *segment);
int vtgi_vis3_any_path(VTGI_CONTEXT, const vtgx_point *points, int count);
#ifdef __SDCC
/* z80/one_line.s: a short way past that for a single line. */
int vtgi_vis3_path(VTGI_CONTEXT, const vtgx_point *points, int count);
#else
#define vtgi_vis3_path vtgi_vis3_any_path
#endif
int vtgi_vis3_frame(VTGI_CONTEXT, const vtgx_box *box);
int vtgi_vis3_oval(VTGI_CONTEXT, const vtgx_oval *oval);
int vtgi_vis3_glyph(VTGI_CONTEXT, int x, int y, const uint8_t *columns);
int vtgi_vis3_write(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride);
void vtgi_vis3_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride);
void vtgi_vis3_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits);
void vtgi_vis3_set_palette(VTGI_CONTEXT, uint8_t index, const vtgx_rgb *rgb);
void vtgi_vis3_get_palette(VTGI_CONTEXT, uint8_t index, vtgx_rgb *rgb);
void vtgi_vis3_show(VTGI_CONTEXT, uint8_t visible);
void vtgi_vis3_zoom(VTGI_CONTEXT, uint8_t factor);
void vtgi_vis3_pan(VTGI_CONTEXT, int x, int y);
void vtgi_vis3_split(VTGI_CONTEXT, int rows, int x, int y);
int vtgi_vis3_wait_blank(VTGI_CONTEXT);
int vtgi_vis3_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds);

/* Takes a palette entry as the card stores it. */
void vtgi_vis3_entry_color(uint8_t entry, vtgx_rgb *rgb);

/* The dash of a segment as the GDC takes it. */
unsigned vtgi_vis3_line_pattern(const vtgx_segment *segment);
/* Gives the eight bytes for an area whose rows run leftwards from its top right corner. */
void vtgi_vis3_turn_pattern(const vtgx_point *corner, const uint8_t *pattern, uint8_t *tile);
/* Gives the four pixels of a word of the memory. */
void vtgi_vis3_unpack(uint8_t *pixel, unsigned word);

#endif
