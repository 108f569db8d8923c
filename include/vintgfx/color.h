/*
 * Colours by their red, green and blue levels, from 0 to 255. Host only.
 *
 * A context from vtgx_open() notes which palette entries are in use: 0 and 1, and each that was
 * chosen, set, found or put in a block. On a context that the program owns, all count as in use.
 */
#ifndef VINTGFX_COLOR_H
#define VINTGFX_COLOR_H

#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/*
 * The index for a colour: an entry that shows it already, else a free one set to it where the
 * palette can be set, else the nearest. Nothing that is drawn changes its colour. The index is 0
 * only for what is all but the background's colour, so that dark inks stay visible.
 */
int vtgx_find_color(vtgx *g, int red, int green, int blue);

/* Draws in the entry that vtgx_find_color() gives. */
void vtgx_color_rgb(vtgx *g, int red, int green, int blue);

/* Whether setting this entry could recolour something. */
int vtgx_color_in_use(const vtgx *g, int index);

/* Frees all entries but 0, 1 and the drawing colour, as is safe once the screen is cleared. */
void vtgx_release_colors(vtgx *g);

/* Reads #RGB, #RRGGBB or a colour name of CSS, in either case. Returns 1, or else 0. */
int vtgx_parse_color(const char *text, vtgx_rgb *rgb);

VTGX_END_API

#endif
