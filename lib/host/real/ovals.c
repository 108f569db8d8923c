/* Circles, ellipses, arcs, pies and rounded boxes at real positions. */
#include <vintgfx/driver.h>

#include "host/path/path.h"
#include "host/real/mapping.h"

#define LARGEST_CORE_RADIUS 16384

/* In pixels and degrees. */
typedef struct oval {
    vtgx_real_point centre, radius;
    double start, sweep;
    bool filled;
} oval;

/* The core counts tenths of a degree, which is too coarse for the ends of a large arc. */
static bool suits_core(const oval *o)
{
    double radius = fmax(o->radius.x, o->radius.y), end = o->start + o->sweep;
    double error = fmax(fabs(remainder(o->start, 0.1)), fabs(remainder(end, 0.1)));
    return fabs(o->centre.x) < VTGI_REACH && fabs(o->centre.y) < VTGI_REACH &&
           radius < LARGEST_CORE_RADIUS &&
           (o->sweep == 360 || (o->sweep >= 0.1 && radius * vtgi_radians(error) < 0.5));
}

static void draw_by_core(vtgx *g, const oval *o, bool round)
{
    int start = (int)lround(10 * o->start);
    int end = o->sweep == 360 ? start + 3600 : (int)lround(10 * (o->start + o->sweep));
    int x = vtgi_nearest_pixel(o->centre.x), y = vtgi_nearest_pixel(o->centre.y);
    int radius_x = vtgi_nearest_pixel(o->radius.x), radius_y = vtgi_nearest_pixel(o->radius.y);
    vtgi_suspended_window window = vtgi_suspend_window(g);
    if (round)
        (o->filled ? vtgx_fill_pie : vtgx_arc)(g, x, y, radius_x, start, end);
    else
        (o->filled ? vtgx_fill_ellipse_pie : vtgx_ellipse_arc)(g, x, y, radius_x, radius_y, start,
                                                               end);
    vtgi_resume_window(g, &window);
}

/* Draws a path of pixels, and releases it. */
static void use_path(vtgx *g, vtgx_path *path, bool filled)
{
    vtgx_real pixels;
    vtgx_real_init(&pixels, g);
    if (filled)
        vtgx_real_fill_path(&pixels, path, VTGX_FILL_EVEN_ODD);
    else
        vtgx_real_stroke_path(&pixels, path);
    vtgi_path_release(path);
}

static void draw_as_path(vtgx *g, const oval *o)
{
    vtgx_path path = {0};
    if (o->filled && o->sweep < 360)
        vtgx_path_move_to(&path, o->centre.x, o->centre.y);
    vtgx_path_arc(&path, o->centre.x, o->centre.y, o->radius.x, o->radius.y, o->start,
                  o->start + o->sweep);
    if (o->filled || o->sweep == 360)
        vtgx_path_close(&path);
    use_path(g, &path, o->filled);
}

/* On a logarithmic axis a radius is measured from the centre upwards. */
static double radius_in_pixels(const vtgx_real *r, const vtgx_real_axis *axis, double centre,
                               double radius)
{
    if (!r->has_window)
        return radius;
    double length = axis->logarithmic ? log10(1 + radius / centre) : radius;
    return fabs(length / (axis->window[1] - axis->window[0]) *
                (axis->viewport[1] - axis->viewport[0]));
}

/* `o` comes in window units. With `round`, its y radius follows from the other. */
static void draw(const vtgx_real *r, oval o, double end, bool round)
{
    const vtgx_info *info = vtgx_get_info(r->g);
    if (o.radius.x < 0 || o.radius.y < 0) {
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "negative radius");
        return;
    }
    if (o.start == end)
        return;
    o.radius.x = radius_in_pixels(r, &r->x, o.centre.x, o.radius.x);
    o.radius.y = round ? o.radius.x * info->aspect_x / info->aspect_y
                       : radius_in_pixels(r, &r->y, o.centre.y, o.radius.y);
    vtgx_real_to_device(r, &o.centre);
    o.sweep = fmod(end - o.start, 360);
    if (o.sweep < 1e-9) /* a whole turn may come out a little over */
        o.sweep = fabs(end - o.start) > 180 && o.sweep > -1e-9 ? 360 : fmod(o.sweep + 360, 360);
    o.start = fmod(o.start, 360);
    if (vtgi_has_nan(o.centre) || vtgi_has_nan(o.radius) || isnan(o.sweep))
        return;
    if (suits_core(&o) && !vtgi_outline_hooks(r->g))
        draw_by_core(r->g, &o, round);
    else
        draw_as_path(r->g, &o);
}

void vtgx_real_arc(const vtgx_real *r, double x, double y, double radius, double start, double end)
{
    draw(r, (oval){{x, y}, {radius, 0}, .start = start}, end, true);
}

void vtgx_real_circle(const vtgx_real *r, double x, double y, double radius)
{
    vtgx_real_arc(r, x, y, radius, 0, 360);
}

void vtgx_real_ellipse_arc(const vtgx_real *r, double x, double y, double radius_x, double radius_y,
                           double start, double end)
{
    draw(r, (oval){{x, y}, {radius_x, radius_y}, .start = start}, end, false);
}

void vtgx_real_fill_pie(const vtgx_real *r, double x, double y, double radius, double start,
                        double end)
{
    draw(r, (oval){{x, y}, {radius, 0}, .start = start, .filled = true}, end, true);
}

void vtgx_real_fill_circle(const vtgx_real *r, double x, double y, double radius)
{
    vtgx_real_fill_pie(r, x, y, radius, 0, 360);
}

void vtgx_real_fill_ellipse_pie(const vtgx_real *r, double x, double y, double radius_x,
                                double radius_y, double start, double end)
{
    draw(r, (oval){{x, y}, {radius_x, radius_y}, .start = start, .filled = true}, end, false);
}

/* `box` and `radius` are pixels. */
static void round_box_as_path(vtgx *g, const vtgx_box *box, double radius, bool filled)
{
    vtgx_path path = {0};
    double tallness = (double)g->info.aspect_y / g->info.aspect_x;
    double shorter =
        fmin(fabs((double)box->x1 - box->x0), fabs((double)box->y1 - box->y0) * tallness);
    radius = fmin(radius, shorter / 2);
    vtgx_path_rect(&path, box->x0, box->y0, box->x1, box->y1, radius, radius / tallness);
    use_path(g, &path, filled);
}

static void round_box(const vtgx_real *r, double x0, double y0, double x1, double y1, double radius,
                      bool filled)
{
    vtgx_box box;
    if (radius < 0) {
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "negative radius");
        return;
    }
    radius = radius_in_pixels(r, &r->x, fmin(x0, x1), radius);
    if (isnan(radius) || !vtgi_real_box(r, x0, y0, x1, y1, &box))
        return;
    if (radius >= LARGEST_CORE_RADIUS || vtgi_outline_hooks(r->g)) {
        round_box_as_path(r->g, &box, radius, filled);
        return;
    }
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    (filled ? vtgx_fill_round_rect : vtgx_round_rect)(r->g, box.x0, box.y0, box.x1, box.y1,
                                                      vtgi_nearest_pixel(radius));
    vtgi_resume_window(r->g, &window);
}

void vtgx_real_round_rect(const vtgx_real *r, double x0, double y0, double x1, double y1,
                          double radius)
{
    round_box(r, x0, y0, x1, y1, radius, false);
}

void vtgx_real_fill_round_rect(const vtgx_real *r, double x0, double y0, double x1, double y1,
                               double radius)
{
    round_box(r, x0, y0, x1, y1, radius, true);
}
