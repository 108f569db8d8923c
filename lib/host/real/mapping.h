/*
 * From window units to pixels, in two steps. The first takes logarithms and makes infinities
 * finite, which gives a point of "the plane". The second only scales and shifts, so lines and
 * curves can be cut in the plane, before any number overflows.
 */
#ifndef VTGI_REAL_MAPPING_H
#define VTGI_REAL_MAPPING_H

#include <math.h>
#include <stdbool.h>
#include <vintgfx/real.h>

#define VTGI_PI 3.14159265358979323846

/* Figures are cut this many pixels from the origin, far outside any device. */
#define VTGI_REACH 16777216.0

static inline bool vtgi_has_nan(vtgx_real_point point)
{
    return isnan(point.x) || isnan(point.y);
}

/* A NaN stays one. */
static inline double vtgi_clamp(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}

static inline double vtgi_radians(double degrees)
{
    return degrees * (VTGI_PI / 180);
}

/* Small enough for sums of a few such numbers to be finite. */
double vtgi_finite(double value);

vtgx_real_point vtgi_to_plane(const vtgx_real *r, double x, double y);
vtgx_real_point vtgi_plane_to_pixels(const vtgx_real *r, vtgx_real_point point);
vtgx_real_point vtgi_pixels_to_plane(const vtgx_real *r, vtgx_real_point point);

/* To the nearest, stopping at +-2^29. `value` is no NaN. */
int vtgi_nearest_pixel(double value);

/* The pixels of two corners. Returns false if one has a NaN. */
bool vtgi_real_box(const vtgx_real *r, double x0, double y0, double x1, double y1, vtgx_box *box);

/* The whole-number window, set aside so that the calls of vintgfx.h take pixels. */
typedef struct vtgi_suspended_window {
    vtgx_box window, viewport;
    bool was_set;
} vtgi_suspended_window;

vtgi_suspended_window vtgi_suspend_window(vtgx *g);
void vtgi_resume_window(vtgx *g, const vtgi_suspended_window *suspended);

#endif
