/* What the fonts share. */
#ifndef VTGI_CORE_TEXT_H
#define VTGI_CORE_TEXT_H

#include "core/driver/characters.h"
#include "core/driver/context.h"

/* What a font is asked to draw. */
typedef struct vtgi_character {
    vtgx_point at; /* the bottom left corner of the cell */
    uint8_t code;  /* 20h-7Fh or A0h-FFh */
} vtgi_character;

/* Moves `point` by `along` the baseline and `up` from it, at the text's angle. */
void vtgi_text_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up);
/* Begins the choice of a font: turns its size into pixels, or returns 0 after an error. */
uint8_t vtgi_font_size(VTGI_CONTEXT, vtgx_point *size);
/* Whether the whole cell, slant included, lies in the clip box. */
uint8_t vtgi_cell_visible(const VTGI_CONTEXT, const vtgx_point *at);
/* In VTGX_MODE_REPLACE: erases the cell, and leaves VTGX_MODE_SET for the glyph. */
void vtgi_erase_cell(VTGI_CONTEXT, const vtgi_character *character);
/* The box of `text`, which may be NULL, in pixels. */
void vtgi_text_size(const VTGI_CONTEXT, const char *text, vtgx_point *size);
/* Draws a glyph of the cell font without the `glyph` hook. */
void vtgi_cell_dots(VTGI_CONTEXT, const vtgi_character *character);
void vtgi_cell_character(VTGI_CONTEXT, const vtgi_character *character);

#endif
