/*
 * vintgfx: one drawing API for graphics boards of the 1980s, Tektronix terminals and PNG files.
 *
 * The origin is bottom left, y points up and end points are included. Coordinates are device
 * pixels until vtgx_window() is called. Drawing calls return nothing: the context keeps the
 * first error, and vtgx_flush() and vtgx_close() return it.
 */
#ifndef VINTGFX_VINTGFX_H
#define VINTGFX_VINTGFX_H

#include <vintgfx/types.h>

VTGX_BEGIN_API

/* ---- Opening and closing ---- */

/*
 * Host only; on an 8-bit machine call the init function in the board's own header.
 * `device` is NAME[:option[=value],...]. `output` is a file, a serial port, "-" for standard
 * output or NULL for memory. Never returns NULL: after a failure the context holds the error,
 * draws nothing and must still be closed.
 */
vtgx *VTGX_API vtgx_open(const char *device, const char *output) VTGX_CALL;

/* Sends what is pending. */
vtgx_status VTGX_API vtgx_flush(vtgx *g) VTGX_CALL;

/* Ends the output as vtgx_close() does, but keeps the context so that its message can be read. */
vtgx_status VTGX_API vtgx_finish(vtgx *g) VTGX_CALL;

/* Ends the output and frees what vtgx_open() allocated. */
vtgx_status VTGX_API vtgx_close(vtgx *g) VTGX_CALL;

/* Lends working memory to vtgx_flood(). vtgx_open() has done so already. */
void VTGX_API vtgx_scratch(vtgx *g, void *memory, size_t size) VTGX_CALL;

/* Forgoes what the board draws a pixel differently from `png`, as the option `exact` does. */
void VTGX_API vtgx_exact(vtgx *g, int exact) VTGX_CALL;

/* ---- Errors ---- */

vtgx_status VTGX_API vtgx_error(vtgx *g) VTGX_CALL;
void VTGX_API vtgx_clear_error(vtgx *g) VTGX_CALL;

/* Writes "device: cause" for the kept error, or "", cut to `size` bytes. Returns `buffer`. */
const char *VTGX_API vtgx_error_message(vtgx *g, char *buffer, size_t size) VTGX_CALL;
const char *VTGX_API vtgx_status_text(vtgx_status status) VTGX_CALL;

/* ---- Queries ---- */

const char *VTGX_API vtgx_version(void) VTGX_CALL;
const vtgx_info *VTGX_API vtgx_get_info(const vtgx *g) VTGX_CALL;
vtgx_support_level VTGX_API vtgx_support(const vtgx *g, vtgx_feature feature) VTGX_CALL;

/* NULL past the last feature. */
const char *VTGX_API vtgx_feature_name(vtgx_feature feature) VTGX_CALL;

/* ---- Colour and write mode ---- */

/*
 * 0 is the background. Then come white, red, green, blue, cyan, magenta and yellow; the default
 * is 1. An index that the device lacks wraps round among its inks, so it stays visible.
 * Colour 0 erases: on a device that cannot, it is an error, and nothing is drawn until it changes.
 */
void VTGX_API vtgx_color(vtgx *g, int index) VTGX_CALL;
void VTGX_API vtgx_mode(vtgx *g, vtgx_write_mode mode) VTGX_CALL;

/* Levels run from 0 to 255; the device takes the nearest that it has. */
void VTGX_API vtgx_palette(vtgx *g, int index, int red, int green, int blue) VTGX_CALL;
void VTGX_API vtgx_get_palette(vtgx *g, int index, vtgx_rgb *rgb) VTGX_CALL;

/* ---- Coordinates ---- */

/*
 * From now on (x0, y0) and (x1, y1) name the viewport's corners. Either axis may be reversed.
 * All coordinates here are whole numbers; on a host, <vintgfx/real.h> takes doubles.
 */
void VTGX_API vtgx_window(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;

/* Where the window, once there is one, lies in pixels; by default on the whole screen. No clip. */
void VTGX_API vtgx_viewport(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;

/* Sets the window, and as viewport the middle of the screen, as large as keeps its units square. */
void VTGX_API vtgx_fit_window(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;

/* Back to device pixels, with the whole screen as viewport. */
void VTGX_API vtgx_reset_window(vtgx *g) VTGX_CALL;

/* Convert a point in place, from window units to pixels and back. */
void VTGX_API vtgx_to_device(const vtgx *g, vtgx_point *point) VTGX_CALL;
void VTGX_API vtgx_from_device(const vtgx *g, vtgx_point *point) VTGX_CALL;

/* The clip box stays where it is on the screen when the window changes. */
void VTGX_API vtgx_clip(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;
void VTGX_API vtgx_reset_clip(vtgx *g) VTGX_CALL;

/* ---- Outlines ---- */

/* A VTGX_DASH_ name or any 16-bit mask. Dashes, widths and markers count dots, not window units. */
void VTGX_API vtgx_dash(vtgx *g, unsigned mask) VTGX_CALL;

/* 1 to 255. Wide lines have round ends and joints. */
void VTGX_API vtgx_line_width(vtgx *g, int dots) VTGX_CALL;

void VTGX_API vtgx_plot(vtgx *g, int x, int y) VTGX_CALL;

/* `size` is 1 to 255 dots across. Markers are always thin and solid. */
void VTGX_API vtgx_marker(vtgx *g, int x, int y, vtgx_marker_kind kind, int size) VTGX_CALL;

void VTGX_API vtgx_line(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;
void VTGX_API vtgx_polyline(vtgx *g, const vtgx_point *points, int count) VTGX_CALL;

/* A polyline that returns to its first point. */
void VTGX_API vtgx_polygon(vtgx *g, const vtgx_point *points, int count) VTGX_CALL;
void VTGX_API vtgx_rect(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;

/* With corners rounded to this radius, or to half the shorter side if that is less. */
void VTGX_API vtgx_round_rect(vtgx *g, int x0, int y0, int x1, int y1, int radius) VTGX_CALL;

/* The pen. Dashes run on from one line to the next, and a joint is inverted once. */
void VTGX_API vtgx_move_to(vtgx *g, int x, int y) VTGX_CALL;
void VTGX_API vtgx_move_by(vtgx *g, int dx, int dy) VTGX_CALL;
void VTGX_API vtgx_line_to(vtgx *g, int x, int y) VTGX_CALL;
void VTGX_API vtgx_line_by(vtgx *g, int dx, int dy) VTGX_CALL;
void VTGX_API vtgx_get_pen(const vtgx *g, vtgx_point *position) VTGX_CALL;

/* A radius counts x units, and the figure is round whatever the shape of the pixels. */
void VTGX_API vtgx_circle(vtgx *g, int x, int y, int radius) VTGX_CALL;

/* Anticlockwise from `start` to `end`, in tenths of a degree. Equal angles draw nothing. */
void VTGX_API vtgx_arc(vtgx *g, int x, int y, int radius, int start, int end) VTGX_CALL;

/* Each radius counts units of its own axis. Angle a lies at (radius_x cos a, radius_y sin a). */
void VTGX_API vtgx_ellipse(vtgx *g, int x, int y, int radius_x, int radius_y) VTGX_CALL;
void VTGX_API vtgx_ellipse_arc(vtgx *g, int x, int y, int radius_x, int radius_y, int start,
                               int end) VTGX_CALL;

/* ---- Fills. Each covers the pixels of its own thin outline. ---- */

/* Eight rows, top first, bit 7 on the left, tiled from the screen's origin. NULL is solid. */
void VTGX_API vtgx_pattern(vtgx *g, const uint8_t *rows) VTGX_CALL;
void VTGX_API vtgx_hatch(vtgx *g, vtgx_hatch_kind kind) VTGX_CALL;

/* An ordered dither, from 0 (no ink) to 255 (solid). */
void VTGX_API vtgx_gray(vtgx *g, int level) VTGX_CALL;

void VTGX_API vtgx_fill_rect(vtgx *g, int x0, int y0, int x1, int y1) VTGX_CALL;
void VTGX_API vtgx_fill_round_rect(vtgx *g, int x0, int y0, int x1, int y1, int radius) VTGX_CALL;

/* Concave and self-crossing polygons follow the even-odd rule. */
void VTGX_API vtgx_fill_polygon(vtgx *g, const vtgx_point *points, int count) VTGX_CALL;
void VTGX_API vtgx_fill_circle(vtgx *g, int x, int y, int radius) VTGX_CALL;
void VTGX_API vtgx_fill_pie(vtgx *g, int x, int y, int radius, int start, int end) VTGX_CALL;
void VTGX_API vtgx_fill_ellipse(vtgx *g, int x, int y, int radius_x, int radius_y) VTGX_CALL;
void VTGX_API vtgx_fill_ellipse_pie(vtgx *g, int x, int y, int radius_x, int radius_y, int start,
                                    int end) VTGX_CALL;

/* Fills the 4-connected area that has the colour of (x, y), within the clip box. */
void VTGX_API vtgx_flood(vtgx *g, int x, int y) VTGX_CALL;

/* ---- Text ---- */

/*
 * Each call chooses a font and the size of its character cell, in the window units of the moment.
 * A height of 0 is the font's own size, a width of 0 keeps its proportions. The nearest size that
 * the font has is taken: vtgx_text_extent() tells which.
 */
void VTGX_API vtgx_cell_font(vtgx *g, int width, int height)
    VTGX_CALL; /* 5x8 dots in multiples of 6x8; default */
void VTGX_API vtgx_board_font(vtgx *g, int width, int height)
    VTGX_CALL; /* the board's own: the fewest bytes */
void VTGX_API vtgx_stroke_font(vtgx *g, int width, int height)
    VTGX_CALL; /* lines, at any size and angle */

/* The cell font and the board's turn in steps of 45 degrees only. */
void VTGX_API vtgx_text_angle(vtgx *g, int angle) VTGX_CALL;
void VTGX_API vtgx_text_slant(vtgx *g, int slanted) VTGX_CALL;

/* Which point of the text's box lies at the position given. The default is left, bottom. */
void VTGX_API vtgx_text_align(vtgx *g, vtgx_alignment horizontal, vtgx_alignment vertical)
    VTGX_CALL;

/* One line of UTF-8. Control codes and characters beyond Latin-1 show as a stand-in glyph. */
void VTGX_API vtgx_text(vtgx *g, int x, int y, const char *text) VTGX_CALL;

/* The size of the text's box before it is turned, in window units. */
void VTGX_API vtgx_text_extent(vtgx *g, const char *text, vtgx_point *size) VTGX_CALL;

/* ---- Pixels. (x, y) is the bottom left corner; sizes count pixels; the top row is first. ---- */

/* The colour index, or -1 off the device or if it cannot be read. */
int VTGX_API vtgx_get_pixel(vtgx *g, int x, int y) VTGX_CALL;

/* One colour index a byte, copied whatever the colour and write mode. */
void VTGX_API vtgx_put_block(vtgx *g, int x, int y, int width, int height, const uint8_t *pixels)
    VTGX_CALL;

/* Pixels off the device read as 0. */
void VTGX_API vtgx_get_block(vtgx *g, int x, int y, int width, int height, uint8_t *pixels)
    VTGX_CALL;

/* One bit a pixel, bit 7 on the left, rows padded to bytes; drawn in the colour and write mode. */
void VTGX_API vtgx_put_bitmap(vtgx *g, int x, int y, int width, int height, const uint8_t *bits)
    VTGX_CALL;

/* ---- The screen ---- */

/* Clears the whole drawing page to colour 0, whatever the clip box. */
void VTGX_API vtgx_clear(vtgx *g) VTGX_CALL;

/* Shows the picture, or hides it without losing it. */
void VTGX_API vtgx_show(vtgx *g, int visible) VTGX_CALL;

/* Pages count from 0. */
void VTGX_API vtgx_page(vtgx *g, int drawn, int shown) VTGX_CALL;

/*
 * Paces an animation: waits until the next vertical blank begins, and returns 1. Where the device
 * cannot tell, it flushes, lets a live line rest for 20 ms, and returns 0.
 */
int VTGX_API vtgx_wait_blank(vtgx *g) VTGX_CALL;

/* Magnifies the display 1 to 16 times about the screen's bottom left corner. */
void VTGX_API vtgx_zoom(vtgx *g, int factor) VTGX_CALL;

/* Shows (x, y) at the screen's bottom left corner, or as near to it as the memory allows. */
void VTGX_API vtgx_pan(vtgx *g, int x, int y) VTGX_CALL;

/* The lowest `rows` pixel rows of the screen show the memory from (x, y). 0 ends the split. */
void VTGX_API vtgx_split(vtgx *g, int rows, int x, int y) VTGX_CALL;

/* An inverted cross. Hide it before drawing across it. */
void VTGX_API vtgx_cursor(vtgx *g, int x, int y) VTGX_CALL;
void VTGX_API vtgx_hide_cursor(vtgx *g) VTGX_CALL;

/* ---- Input. Each call waits up to `milliseconds`; 0 polls. Running out of time is no error. ----
 */

/* The light pen or crosshair. Returns 1 with `event` in window units, or 0. */
int VTGX_API vtgx_locate(vtgx *g, vtgx_event *event, unsigned milliseconds) VTGX_CALL;

/*
 * The next key typed on a terminal, or -1. For a board without a keyboard, the computer's own is
 * read. On a PC that is the window, or else standard input if it is a terminal.
 */
int VTGX_API vtgx_key(vtgx *g, unsigned milliseconds) VTGX_CALL;

VTGX_END_API

#endif
