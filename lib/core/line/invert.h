/* Inverting must touch each pixel once, though the parts of a figure overlap. */
#ifndef VTGI_CORE_INVERT_H
#define VTGI_CORE_INVERT_H

#include "core/line/line.h"

#if VTGI_SMALL_MACHINE
#define vtgi_erase_exactly(g, ...) vtgi_erase_exactly(__VA_ARGS__)
#define vtgi_invert_joint(g, ...) vtgi_invert_joint(__VA_ARGS__)
#define vtgi_paint_once(g, ...) vtgi_paint_once(__VA_ARGS__)
#endif

/* Draws a figure. It may be called many times, with different clip boxes. */
typedef void (*vtgi_painter)(VTGI_CONTEXT, const void *figure);

/* Installed while the write mode is invert. */
struct vtgi_inverter {
    void (*figure)(VTGI_CONTEXT, vtgi_painter paint, const void *figure);
    void (*path)(VTGI_CONTEXT, const vtgi_path *path);
};
extern const struct vtgi_inverter vtgi_invert_once;

/*
 * Inverting such a figure takes the reference's pixels, which a board's generator may miss by one.
 * So core.inverted notes the kinds that the screen may hold, and those are erased both ways.
 */
#define VTGI_INVERTED_CURVE 1
#define VTGI_INVERTED_PATH 2
#define VTGI_INVERTED_FIGURE 4

/* In VTGX_MODE_ERASE, paints the figure as g->exact has it, if that differs from the usual. */
void vtgi_erase_exactly(VTGI_CONTEXT, vtgi_painter paint, const void *figure);

/* Whether a line that leaves out its first pixel may take other pixels for the rest. */
#define VTGI_WANTS_WHOLE_LINES(g) (((g)->info.traits & VTGX_TRAIT_DIRECTED_LINES) && !(g)->exact)

/* For such a board. `joint` is in pixels. */
void vtgi_invert_joint(VTGI_CONTEXT, const vtgx_point *joint);

/* Paints a figure whose parts may overlap. */
void vtgi_paint_once(VTGI_CONTEXT, vtgi_painter paint, const void *figure);

#endif
