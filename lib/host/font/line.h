/* One line of the proportional font. It ends at a newline or with the string. */
#ifndef VTGI_FONT_LINE_H
#define VTGI_FONT_LINE_H

#include "host/font/glyphs.h"

#define VTGI_DOT_UNITS 0.6

/*
 * Adds its strokes to `path`, unless that is NULL, and returns its width in the font's units. With
 * `in_pixels` each glyph is centred on a whole pixel, so that it looks the same wherever it stands.
 */
double vtgi_set_line(vtgx_path *path, const vtgi_placement *place, const char *text,
                     bool in_pixels);

/* The start of the next line, or NULL. */
const char *vtgi_next_line(const char *text);

#endif
