/*
 * For a device that keeps curves and text as such. Its open function puts a table of these in
 * g->core.host->outlines. A hook draws in the context's state and keeps to g->clip itself. It
 * returns false to decline, and then gets lines and boxes. Inverted figures are not offered.
 */
#ifndef VTGI_OUTLINE_HOOKS_H
#define VTGI_OUTLINE_HOOKS_H

#include <stdbool.h>
#include <vintgfx/path.h>

#include "core/context/host_state.h"

typedef enum vtgi_step_kind {
    VTGI_MOVE,  /* to points[0] */
    VTGI_LINE,  /* to points[0] */
    VTGI_CURVE, /* a cubic through the controls points[0] and points[1] to points[2] */
    VTGI_CLOSE
} vtgi_step_kind;

/* Every contour begins with a move. */
typedef struct vtgi_step {
    vtgi_step_kind kind;
    vtgx_real_point points[3];
} vtgi_step;

/* All positions are pixels, not rounded, and within 2^29 of the origin. Any hook may be NULL. */
struct vtgi_outline_hooks {
    bool (*stroke)(vtgx *g, const vtgi_step *steps, size_t count);
    bool (*fill)(vtgx *g, const vtgi_step *steps, size_t count, vtgx_fill_rule rule);

    /* One line of the proportional font in style g->text. Its baseline runs `length` from `at`. */
    bool (*text)(vtgx *g, const vtgx_real_point *at, double length, const char *text, size_t bytes);

    /* For the figures of whole numbers that the core lowers to runs. */
    const struct vtgi_figure_hooks *figures;
};

#endif
