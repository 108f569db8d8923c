/*
 * Plots of arrays, with round ticks, titles and a legend. Host only.
 *
 * A vtgx_axes only collects what is to be shown. It is laid out when it is drawn, so one can be
 * drawn on several devices. Texts and numbers are copied. Building returns nothing: the first
 * mistake becomes the context's error when the plot is drawn.
 */
#ifndef VINTGFX_AXES_H
#define VINTGFX_AXES_H

#include <vintgfx/real.h>

VTGX_BEGIN_API

typedef struct vtgx_axes vtgx_axes;

typedef enum vtgx_series_kind {
    VTGX_SERIES_LINE,
    VTGX_SERIES_MARKERS,
    VTGX_SERIES_LINE_AND_MARKERS
} vtgx_series_kind;

/* NULL if out of memory. */
vtgx_axes *vtgx_axes_new(void);
void vtgx_axes_free(vtgx_axes *axes);

/* Any of them may be NULL. */
void vtgx_axes_titles(vtgx_axes *axes, const char *title, const char *x_title, const char *y_title);

/*
 * Adds a series, in the next colour, or the next dash where colours run out. If `x` is NULL it
 * counts from 0. A NaN breaks the line. A series with a `name` appears in the legend.
 */
void vtgx_axes_add(vtgx_axes *axes, vtgx_series_kind kind, const double *x, const double *y,
                   size_t count, const char *name);

/* The values at an axis's two ends. An end that is NaN, as both are at first, follows the data. */
void vtgx_axes_x_range(vtgx_axes *axes, double left, double right);
void vtgx_axes_y_range(vtgx_axes *axes, double bottom, double top);

/* On a logarithmic axis, a value that is not above 0 breaks the line. */
void vtgx_axes_log(vtgx_axes *axes, int log_x, int log_y);
void vtgx_axes_grid(vtgx_axes *axes, int shown);

/* Uses the context's font as it is, instead of one that suits the plot's size. */
void vtgx_axes_keep_font(vtgx_axes *axes, int keep);

/*
 * Fills the viewport of vtgx_viewport(), by default the screen. Frame and text take the context's
 * colour, and series its line width. The drawing state is left as it was. `frame` may be NULL; it
 * receives the plot's coordinates, for drawing more.
 */
void vtgx_draw_axes(vtgx *g, const vtgx_axes *axes, vtgx_real *frame);

VTGX_END_API

#endif
