/* Painting a figure into a strip of one bit a pixel before it goes to the driver. */
#ifndef VTGI_CORE_MASK_H
#define VTGI_CORE_MASK_H

#include "core/line/invert.h"

/* Paints through a stand-in driver, in VTGX_MODE_SET. */
void vtgi_paint_aside(VTGI_CONTEXT, const vtgx_driver *driver, void *board, vtgi_painter paint,
                      const void *figure);

/* One bit for each pixel of `area`, bottom row first, bit 7 on the left. */
typedef struct vtgi_strip {
    uint8_t *bits;
    unsigned stride;
    vtgx_box area;
#if !VTGI_SMALL_MACHINE
    uint8_t shift; /* for strokes a bit stands for a dot, which is 1 << shift pixels each way */
#endif
} vtgi_strip;

typedef struct vtgi_masked {
    vtgx_box bounds;
    vtgi_painter paint;
    const void *figure;
    const uint8_t *pattern;
} vtgi_masked;

/* Paints into a one-bit mask, strip by strip over the bounds, and fills its runs in the pattern. */
void vtgi_paint_masked(VTGI_CONTEXT, vtgi_masked *job);

/* ---- Only a host uses these: the strips of a small machine are too low for them. ---- */

/* Turns pixels into the columns and rows of the bits that stand for them. */
void vtgi_box_in_bits(const vtgi_strip *strip, vtgx_box *box);
/* For a masked painter: inverts row `y` from `column`, counted from g->clip.x0, to its end. */
void vtgi_mask_toggle(const VTGI_CONTEXT, int y, unsigned column);
void vtgi_fill_path_masked(VTGI_CONTEXT, const vtgi_path *path, const vtgx_box *bounds,
                           const uint8_t *pattern);
/* Whether a pattern is best sent as lines. */
uint8_t vtgi_hatches_by_strokes(const VTGI_CONTEXT);
/* Empties the strip. */
void vtgi_put_hatch_strokes(VTGI_CONTEXT, const vtgi_strip *strip, const uint8_t *pattern);

#endif
