/*
 * Ellipses, arcs and pies. A circle holds the pixels with x^2 + y^2 < r^2 + r; an ellipse is that
 * circle with y stretched by (2 ry + 1) / (2 rx + 1). The outline is the pixels of the disc that
 * touch the outside. A row's `rise` is its distance from the centre, and its `reach` is half its
 * width: -1 past the top.
 */
#ifndef VTGI_CORE_OVAL_H
#define VTGI_CORE_OVAL_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_draw_oval(g, ...) vtgi_draw_oval(__VA_ARGS__)
#define vtgi_oval_reaches(g, ...) vtgi_oval_reaches(__VA_ARGS__)
#endif

/* Gives the reaches of `count` >= 1 rows, from `rise` <= radius_y on. */
void vtgi_oval_reaches(VTGI_CONTEXT, const vtgx_oval *oval, unsigned rise, int *reaches,
                       uint8_t count);
void vtgi_oval_bounds(const vtgx_oval *oval, vtgx_box *bounds);

/* Painters of a vtgx_oval. Chords go on with the dashes where core.phase stands. */
void vtgi_oval_rows(VTGI_CONTEXT, const void *figure);
void vtgi_oval_chords(VTGI_CONTEXT, const void *figure);

#define VTGI_OVAL_FILLED 1
#define VTGI_OVAL_ROUND 2 /* radius_y follows from radius_x */

/* Takes window units. */
void vtgi_draw_oval(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start, int end,
                    uint8_t kind);

#endif
