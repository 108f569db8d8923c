/*
 * The proportional stroke font. Host only.
 *
 * It has Latin-1, Latin Extended-A, Greek, and the common signs of mathematics and typography. Text
 * is UTF-8, and a newline begins another line. A size is the distance from one line to the next:
 * the baseline lies 0.2 of it above the bottom of the line, capitals are 0.6 of it high, and digits
 * 0.5 of it wide.
 */
#ifndef VINTGFX_FONT_H
#define VINTGFX_FONT_H

#include <vintgfx/path.h>

VTGX_BEGIN_API

/*
 * Chooses the font for vtgx_text(), vtgx_text_extent() and vtgx_real_text(). `height` is its size
 * and `width` that of a digit, in the units of vtgx_window() or else in pixels. A height of 0 is 20
 * dots, and a width of 0 keeps the proportions.
 */
void vtgx_proportional_font(vtgx *g, int width, int height);

/*
 * Adds the strokes of `text` to a path, with y pointing up and the first baseline beginning at
 * (x, y). Returns the width of the longest line. With a NULL path it only measures.
 */
double vtgx_path_text(vtgx_path *path, double x, double y, double size, const char *text);

/* 1 if the font has every character of `text`. One that it lacks is drawn as a box. */
int vtgx_proportional_covers(const char *text);

VTGX_END_API

#endif
