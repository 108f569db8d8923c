/* What the fonts share. */
#ifndef VTGI_CORE_TEXT_H
#define VTGI_CORE_TEXT_H

#include "core/driver/cell_dots.h"
#include "core/driver/characters.h"

#if VTGI_SMALL_MACHINE
#define vtgi_text_step(g, ...) vtgi_text_step(__VA_ARGS__)
#define vtgi_font_size(g, ...) vtgi_font_size(__VA_ARGS__)
#define vtgi_text_width(g, ...) vtgi_text_width(__VA_ARGS__)
#define vtgi_erase_cells(g, ...) vtgi_erase_cells(__VA_ARGS__)
#define vtgi_dot_label(g, ...) vtgi_dot_label(__VA_ARGS__)
#define vtgi_turn_dots(g, ...) vtgi_turn_dots(__VA_ARGS__)
#endif

/* What a font is asked to draw. core.font is the stroke font, or NULL for the two made of dots. */
typedef struct vtgi_label {
    vtgx_point at; /* the bottom left corner of the first cell */
    const char *text;
} vtgi_label;

/* Moves `point` by `along` the baseline and `up` from it, at the text's angle. */
void vtgi_text_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up);
/* For core.turn: the same as the eye sees it, whatever the shape of the pixels. */
void vtgi_turn_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up);
/* Begins the choice of a font: turns its size into pixels, or returns 0 after an error. */
uint8_t vtgi_font_size(VTGI_CONTEXT, vtgx_point *size);
/* The length of `text`, which may be NULL, in pixels. */
int vtgi_text_width(const VTGI_CONTEXT, const char *text);
/* In VTGX_MODE_REPLACE: erases cells of this length, and leaves VTGX_MODE_SET for the glyphs. */
void vtgi_erase_cells(VTGI_CONTEXT, const vtgx_point *at, int width);

/* A painter of a vtgi_label in the stroke font. */
void vtgi_paint_stroke_label(VTGI_CONTEXT, const void *figure);
/* Draws in the cell font or the board's. */
void vtgi_dot_label(VTGI_CONTEXT, const vtgi_label *label);
/* Dot fonts turn with their pixels, in eight directions. This gives the box round a turned box. */
void vtgi_turn_dots(const VTGI_CONTEXT, vtgx_box *box);

#endif
