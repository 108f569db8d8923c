/* What solid and dashed wide lines share. */
#ifndef VTGI_CORE_WIDE_H
#define VTGI_CORE_WIDE_H

#include "core/line/line.h"

#if VTGI_SMALL_MACHINE
#define vtgi_measure_wide_line(g, ...) vtgi_measure_wide_line(__VA_ARGS__)
#define vtgi_fill_between(g, ...) vtgi_fill_between(__VA_ARGS__)
#define vtgi_put_wide_dashes(g, ...) vtgi_put_wide_dashes(__VA_ARGS__)
#endif

#define VTGI_DIRECTION_UNIT 255

typedef struct vtgi_wide_line {
    const vtgx_point *ends;
    uint8_t joint; /* as core.wide got it */
    unsigned phase;
    uint8_t phase_rest;
    vtgx_segment segment;
    vtgx_point width;     /* in pixels, across an upright line and across a level one */
    vtgx_point direction; /* its cosine and sine as the eye sees them, unsigned */
} vtgi_wide_line;

/* A place on a wide line's middle, and the way across the line there. */
typedef struct vtgi_cut {
    vtgx_point at, across;
} vtgi_cut;

/* Fills in `segment`, `width` and `direction` from `ends`. */
void vtgi_measure_wide_line(const VTGI_CONTEXT, vtgi_wide_line *measured);
/* From the left edge to the right. */
void vtgi_find_across(const vtgi_wide_line *line, vtgx_point *across);
/* Fills the line between two cuts. */
void vtgi_fill_between(VTGI_CONTEXT, const vtgi_cut *cuts);
/* Draws the joint and, if the line slopes, the dashes. Moves core.phase on from line->phase. */
void vtgi_put_wide_dashes(VTGI_CONTEXT, const vtgi_wide_line *line);

#endif
