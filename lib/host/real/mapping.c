#include "host/real/mapping.h"

#include <float.h>
#include <vintgfx/driver.h>
#include <vintgfx/state.h>

#define FARTHEST_PIXEL 536870912.0
/* A little more, so that a tie goes up on every processor, whatever its last bits came to. */
#define HALF (0.5 + 1e-9)

double vtgi_finite(double value)
{
    return vtgi_clamp(value, -DBL_MAX / 8, DBL_MAX / 8);
}

static double to_plane(const vtgx_real_axis *axis, double value)
{
    return vtgi_finite(axis->logarithmic ? log10(value) : value);
}

/* `from` and `to` each hold the two ends of a range. */
static double convert(double value, const double *from, const double *to)
{
    double offset = value - from[0], before = from[1] - from[0], after = to[1] - to[0];
    /* Multiplying first is exact for whole numbers, which then land as they do in vtgx_window(). */
    return to[0] + (isfinite(offset * after) ? offset * after / before : offset / before * after);
}

vtgx_real_point vtgi_to_plane(const vtgx_real *r, double x, double y)
{
    return (vtgx_real_point){to_plane(&r->x, x), to_plane(&r->y, y)};
}

vtgx_real_point vtgi_plane_to_pixels(const vtgx_real *r, vtgx_real_point point)
{
    if (!r->has_window)
        return point;
    return (vtgx_real_point){convert(point.x, r->x.window, r->x.viewport),
                             convert(point.y, r->y.window, r->y.viewport)};
}

vtgx_real_point vtgi_pixels_to_plane(const vtgx_real *r, vtgx_real_point point)
{
    if (!r->has_window)
        return point;
    return (vtgx_real_point){convert(point.x, r->x.viewport, r->x.window),
                             convert(point.y, r->y.viewport, r->y.window)};
}

void vtgx_real_to_device(const vtgx_real *r, vtgx_real_point *point)
{
    *point = vtgi_plane_to_pixels(r, vtgi_to_plane(r, point->x, point->y));
}

void vtgx_real_from_device(const vtgx_real *r, vtgx_real_point *point)
{
    *point = vtgi_pixels_to_plane(r, *point);
    if (r->x.logarithmic)
        point->x = pow(10, point->x);
    if (r->y.logarithmic)
        point->y = pow(10, point->y);
}

void vtgx_real_get_window(const vtgx_real *r, vtgx_real_point *first, vtgx_real_point *last)
{
    *first = (vtgx_real_point){r->x.viewport[0], r->y.viewport[0]};
    *last = (vtgx_real_point){r->x.viewport[1], r->y.viewport[1]};
    vtgx_real_from_device(r, first);
    vtgx_real_from_device(r, last);
}

int vtgi_nearest_pixel(double value)
{
    return (int)floor(vtgi_clamp(value, -FARTHEST_PIXEL, FARTHEST_PIXEL) + HALF);
}

int vtgx_real_pixel(const vtgx_real *r, double x, double y, vtgx_point *pixel)
{
    vtgx_real_point point = {x, y};
    vtgx_real_to_device(r, &point);
    if (vtgi_has_nan(point))
        return 0;
    *pixel = (vtgx_point){vtgi_nearest_pixel(point.x), vtgi_nearest_pixel(point.y)};
    return 1;
}

bool vtgi_real_box(const vtgx_real *r, double x0, double y0, double x1, double y1, vtgx_box *box)
{
    vtgx_point a, b;
    if (!vtgx_real_pixel(r, x0, y0, &a) || !vtgx_real_pixel(r, x1, y1, &b))
        return false;
    *box = (vtgx_box){a.x, a.y, b.x, b.y};
    return true;
}

void vtgx_real_init(vtgx_real *r, vtgx *g)
{
    const vtgx_info *info = vtgx_get_info(g);
    *r = (vtgx_real){.g = g};
    r->x.viewport[1] = fmax(info->width - 1, 1);
    r->y.viewport[1] = fmax(info->height - 1, 1);
}

static bool has_area(vtgx *g, double x0, double y0, double x1, double y1)
{
    if (!isfinite(x0) || !isfinite(y0) || !isfinite(x1) || !isfinite(y1)) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "window or viewport is not finite");
        return false;
    }
    if (vtgi_finite(x0) == vtgi_finite(x1) || vtgi_finite(y0) == vtgi_finite(y1)) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "window or viewport has no area");
        return false;
    }
    return true;
}

static void set_range(double *range, double first, double last)
{
    range[0] = vtgi_finite(first);
    range[1] = vtgi_finite(last);
}

void vtgx_real_window(vtgx_real *r, double x0, double y0, double x1, double y1)
{
    if (!has_area(r->g, x0, y0, x1, y1))
        return;
    set_range(r->x.window, x0, x1);
    set_range(r->y.window, y0, y1);
    r->x.logarithmic = r->y.logarithmic = 0;
    r->has_window = 1;
}

void vtgx_real_viewport(vtgx_real *r, double x0, double y0, double x1, double y1)
{
    if (!has_area(r->g, x0, y0, x1, y1))
        return;
    set_range(r->x.viewport, x0, x1);
    set_range(r->y.viewport, y0, y1);
}

void vtgx_real_fit_window(vtgx_real *r, double x0, double y0, double x1, double y1)
{
    if (!has_area(r->g, x0, y0, x1, y1))
        return;
    vtgx_real_window(r, x0, y0, x1, y1);
    const vtgx_info *info = vtgx_get_info(r->g);
    double right = fmax(info->width - 1, 1), top = fmax(info->height - 1, 1);
    double shape = fabs((r->x.window[1] - r->x.window[0]) / (r->y.window[1] - r->y.window[0])) *
                   info->aspect_y / info->aspect_x;
    double width = round(vtgi_clamp(top * shape, 1, right));
    double height = round(vtgi_clamp(right / shape, 1, top));
    double left = floor((right - width) / 2), bottom = floor((top - height) / 2);
    vtgx_real_viewport(r, left, bottom, left + width, bottom + height);
}

/* The window's ends are kept as they lie in the plane. Returns false if they have no place. */
static bool set_scale(vtgx_real_axis *axis, bool logarithmic)
{
    if (logarithmic == (axis->logarithmic != 0))
        return true;
    axis->logarithmic = logarithmic;
    for (double *end = axis->window; end < axis->window + 2; end++)
        *end = logarithmic ? log10(*end) : pow(10, *end);
    return isfinite(axis->window[0] - axis->window[1]) && axis->window[0] != axis->window[1];
}

void vtgx_real_log(vtgx_real *r, int log_x, int log_y)
{
    vtgx_real changed = *r;
    if (set_scale(&changed.x, log_x != 0) && set_scale(&changed.y, log_y != 0))
        *r = changed;
    else
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "a logarithmic axis needs a window above 0");
}

vtgi_suspended_window vtgi_suspend_window(vtgx *g)
{
    vtgi_suspended_window suspended = {0};
    suspended.was_set = vtgx_get_window(g, &suspended.window);
    if (suspended.was_set) {
        vtgx_get_viewport(g, &suspended.viewport);
        vtgx_reset_window(g);
    }
    return suspended;
}

void vtgi_resume_window(vtgx *g, const vtgi_suspended_window *suspended)
{
    const vtgx_box *window = &suspended->window, *viewport = &suspended->viewport;
    if (!suspended->was_set)
        return;
    vtgx_viewport(g, viewport->x0, viewport->y0, viewport->x1, viewport->y1);
    vtgx_window(g, window->x0, window->y0, window->x1, window->y1);
}
