/*
 * The device `svg` draws each figure twice: into a picture in memory, which serves readback, floods
 * and previews, and as an element of the file. The elements wait in memory until the device is
 * closed, since a clear drops them and a change of palette recolours them.
 *
 * The file counts pixels, with their centres at whole numbers and y pointing down.
 */
#ifndef VTGI_SVG_WRITER_H
#define VTGI_SVG_WRITER_H

#include "host/path/outline_hooks.h"
#include "host/raster/raster.h"

enum {
    SVG_RUN_SIZE = 512
};

/* The attributes of a path. Consecutive figures of the same look share one. */
typedef struct svg_look {
    bool filled, even_odd, round;
    uint8_t color;
    int width;
    unsigned dash;
    double dash_step, dash_offset;
    int pattern, clip; /* numbers of definitions, or 0 */
} svg_look;

/* Characters that came one by one, gathered into a string. */
typedef struct svg_run {
    vtgx_text_style style;
    vtgx_point first, last;
    uint8_t color;
    bool unseen; /* the cell font's dots show it, and the string is there to be found and copied */
    int count;
    uint8_t codes[SVG_RUN_SIZE];
} svg_run;

typedef struct svg_tile {
    uint8_t rows[8], color;
} svg_tile;

typedef struct svg_writer {
    vtgx_image image; /* first, for the raster hooks */
    vtgx *g;
    bool transparent;
    int muted; /* while above 0, the figure is in the file already */

    char *bytes;
    size_t size, capacity;
    bool out_of_memory;

    bool in_path, has_pen;
    svg_look look;
    size_t path_start;
    vtgx_point pen;
    svg_run run;

    vtgx_box clip;
    int clip_count, tile_count;
    svg_tile *tiles;
} svg_writer;

/* ---- The file ---- */

/*
 * Appends text. %d is an int and %f a double, whatever the locale. %x and %y are doubles too, in
 * the device's pixels. %c is an int, and becomes that palette entry's colour when the file is sent.
 */
void vtgi_svg_print(svg_writer *w, const char *format, ...);

/* Appends a character, escaped as XML needs. */
void vtgi_svg_print_code(svg_writer *w, uint32_t code);

/* Appends the pixels in `box` as they are now, to become a PNG when the file is sent. */
void vtgi_svg_print_pixels(svg_writer *w, const vtgx_box *box);

void vtgi_svg_send(svg_writer *w);

/* ---- Elements ---- */

/* Drops all that was written. */
void vtgi_svg_restart(svg_writer *w);

/* Ends the open path and the run of characters. */
void vtgi_svg_end_element(svg_writer *w);

/* In the context's colour and mode. `clipped` is for a figure that may leave the clip box. */
svg_look vtgi_svg_fill_look(svg_writer *w, const uint8_t *pattern, bool clipped);
svg_look vtgi_svg_line_look(svg_writer *w, int width, unsigned dash, bool clipped);

/* `alone` keeps the figure from sharing a path, where overlaps could make holes. */
void vtgi_svg_begin_path(svg_writer *w, const svg_look *look, bool alone);
void vtgi_svg_add_line(svg_writer *w, const svg_look *look, vtgx_point from, vtgx_point to);
void vtgi_svg_add_box(svg_writer *w, const svg_look *look, const vtgx_box *box);
/* Repeats what the picture in memory has in `box`. */
void vtgi_svg_add_pixels(svg_writer *w, const vtgx_box *box);

/* ---- Hooks ---- */

static inline svg_writer *vtgi_svg_writer(const vtgx *g)
{
    return g->board;
}

/* Makes a context that draws only in memory, in the present colour, mode and clip box. */
void vtgi_svg_open_picture(svg_writer *w, vtgx *picture);

int vtgi_svg_oval(vtgx *g, const vtgx_oval *oval);
int vtgi_svg_glyph(vtgx *g, int x, int y, const uint8_t *columns);
void vtgi_svg_font(vtgx *g, vtgx_point *cell);
int vtgi_svg_character(vtgx *g, int x, int y, uint8_t code);
bool vtgi_svg_text(vtgx *g, const vtgx_real_point *at, double length, const char *text,
                   size_t bytes);
void vtgi_svg_end_run(svg_writer *w);

extern const vtgx_driver vtgi_svg_driver;
extern const struct vtgi_outline_hooks vtgi_svg_outlines;

#endif
