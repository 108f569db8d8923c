/* The cell font's measures, and the codes that fonts take. */
#ifndef VTGI_DRIVER_CHARACTERS_H
#define VTGI_DRIVER_CHARACTERS_H

#include <vintgfx/types.h>

#define VTGI_CELL_WIDTH 6
#define VTGI_CELL_HEIGHT 8
#define VTGI_GLYPH_COLUMNS 5
#define VTGI_STAND_IN 0x7F

/* Decodes one character of UTF-8 into the range that fonts take. */
uint8_t vtgi_next_character(const char **text);

#endif
