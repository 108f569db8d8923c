/* What the fonts share. */
#ifndef VTGI_CORE_TEXT_H
#define VTGI_CORE_TEXT_H

#include <vintgfx/driver.h>

#define VTGI_CELL_WIDTH 6
#define VTGI_CELL_HEIGHT 8
#define VTGI_GLYPH_COLUMNS 5
#define VTGI_STAND_IN 0x7F

/* What a font is asked to draw. */
typedef struct vtgi_character {
    vtgx_point at; /* the bottom left corner of the cell */
    uint8_t code;  /* 20h-7Fh or A0h-FFh */
} vtgi_character;

/* Moves `point` by `along` the baseline and `up` from it, at the text's angle. */
void vtgi_text_step(const vtgx *g, vtgx_point *point, int along, int up);
/* Begins the choice of a font: turns its size into pixels, or returns 0 after an error. */
uint8_t vtgi_font_size(vtgx *g, vtgx_point *size);
/* Whether the whole cell, slant included, lies in the clip box. */
uint8_t vtgi_cell_visible(const vtgx *g, const vtgx_point *at);
/* In VTGX_MODE_REPLACE: erases the cell, and leaves VTGX_MODE_SET for the glyph. */
void vtgi_erase_cell(vtgx *g, const vtgi_character *character);
/* Decodes one character of UTF-8 into the range that fonts take. */
uint8_t vtgi_next_character(const char **text);
/* The box of `text`, which may be NULL, in pixels. */
void vtgi_text_size(const vtgx *g, const char *text, vtgx_point *size);
/* Draws a glyph of the cell font without the `glyph` hook. */
void vtgi_cell_dots(vtgx *g, const vtgi_character *character);
void vtgi_cell_character(vtgx *g, const vtgi_character *character);

#endif
