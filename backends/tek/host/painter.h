/* Draws the decoder's events on a context, with the page fitted to its screen. */
#ifndef VTGI_TEK_PAINTER_H
#define VTGI_TEK_PAINTER_H

#include <vintgfx/driver.h>

#include "tek/host/decoder.h"

enum {
    TEK_TRAIL_POINTS = 1024,
    TEK_FEW_POINTS = 512 /* too few for a photograph */
};

/* A point of point plot, in 12-bit units. */
typedef struct vtgi_tek_spot {
    uint16_t x, y;
    uint8_t level;
} vtgi_tek_spot;

/* The terminal's dots, for more than a few points. */
typedef struct vtgi_tek_plate vtgi_tek_plate;

/* What the context is set to. */
typedef struct vtgi_tek_ink {
    int color, width;
    unsigned dash;
    vtgx_write_mode mode;
    bool invisible; /* it would erase or invert, and the device cannot */
} vtgi_tek_ink;

typedef struct vtgi_tek_font_choice {
    int size; /* the terminal's, or -1 before the first character */
    vtgx_point cell;
    int indent;
    bool is_terminals; /* a Tektronix device's own */
    bool is_small;
    vtgx_point last_from; /* on a text terminal: the last letter, and the column that it got */
    int last_column;
} vtgi_tek_font_choice;

typedef struct vtgi_tek_painter {
    vtgx *g;
    vtgx_point origin, size; /* of the page, in pixels */
    bool on_tektronix;
    bool keeps_outlines; /* the device has no pixels to round to, so the trail is in 12-bit units */
    bool page_begun;
    int highest_color;

    vtgi_tek_ink ink;
    bool ink_suits_lines;
    uint8_t background;
    int16_t shades[8][256]; /* the nearest index to each level of each colour; 0 until found */
    int light;              /* what a one-ink screen owes to dim points that it left dark */
    bool palette_changed;   /* a photograph has taken entries for its tones */

    /* Points wait in the list or on the plate. They all have one look. */
    vtgi_tek_look spot_look;
    int spot_count;
    vtgi_tek_spot spots[TEK_FEW_POINTS];
    vtgi_tek_plate *plate;

    vtgi_tek_font_choice font;

    /* Solid lines wait here to be drawn as one polyline. Dashed ones keep only their last end. */
    int count;
    vtgx_point trail[TEK_TRAIL_POINTS];
} vtgi_tek_painter;

void vtgi_tek_painter_init(vtgi_tek_painter *painter, vtgx *g);
/* Takes every event of a page that is to be drawn. An erase only ends the page. */
void vtgi_tek_paint(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder,
                    vtgi_tek_event event);
/* Draws what is held back. */
void vtgi_tek_painter_flush(vtgi_tek_painter *painter);
/* Flushes, and gives the context its default state back. */
void vtgi_tek_painter_finish(vtgi_tek_painter *painter);
/* Frees what is held back, without drawing it. */
void vtgi_tek_painter_release(vtgi_tek_painter *painter);

/* ---- Between the painter's own files ---- */

static inline vtgx_point vtgi_tek_to_pixels(const vtgi_tek_painter *painter, int x, int y)
{
    return (vtgx_point){
        painter->origin.x + (int)((unsigned)x * (unsigned)painter->size.x / TEK_WIDTH),
        painter->origin.y + (int)((unsigned)y * (unsigned)painter->size.y / TEK_HEIGHT)};
}

/* Sets the context up for an event that leaves a mark. Returns false if it is to be left out. */
bool vtgi_tek_take_ink(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder,
                       vtgi_tek_event event);
bool vtgi_tek_take_point_ink(vtgi_tek_painter *painter, const vtgi_tek_look *look, int level);
/* From 0 to 255, in the steps that the eye sees as even. */
uint8_t vtgi_tek_point_level(int intensity);
void vtgi_tek_paint_point(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder);
void vtgi_tek_flush_lines(vtgi_tek_painter *painter);
void vtgi_tek_flush_points(vtgi_tek_painter *painter);
void vtgi_tek_set_background(vtgi_tek_painter *painter, uint8_t background);
void vtgi_tek_paint_character(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder);
/* A glyph of the cell font, squeezed into a cell of `size`, which is at least 5x6. */
void vtgi_tek_draw_small_glyph(vtgx *g, vtgx_point at, uint8_t code, vtgx_point size);

#endif
