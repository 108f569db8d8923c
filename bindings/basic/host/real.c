/* The commands that take real coordinates. They use every pixel of a device finer than 512x512. */
#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "basic/commands.h"
#include "core/context/state.h"
#include "core/math/arithmetic.h"

#define PI 3.14159265358979323846
/* The manual writes a full turn as 6.28. */
#define NEARLY_A_TURN 6.2799
/* In pixels: far outside any screen, and well inside an int. */
#define FAR 1e9
/* Small enough that sums and differences stay finite. */
#define HUGE_PIXELS 1e300

enum {
    X,
    Y
};

static double clamp(double value, double limit)
{
    return fmax(-limit, fmin(value, limit));
}

static int nearest(double pixels)
{
    return (int)floor(clamp(pixels, FAR) + 0.5);
}

static bool are_finite(vtgx_basic *basic, double a, double b)
{
    if (isfinite(a) && isfinite(b))
        return true;
    vtgi_bad_argument(basic->g, "a coordinate is not a finite number");
    return false;
}

static double last_pixel(const vtgx_basic *basic, int axis)
{
    return fmax(1, (axis == X ? basic->g->info.width : basic->g->info.height) - 1);
}

static double length_in_pixels(const vtgx_basic *basic, int axis, double length)
{
    const double *map = &basic->map[2 * axis], *space = &basic->pspace[2 * axis];
    double share = clamp(length / (map[1] - map[0]), HUGE_PIXELS);

    return clamp(share * (space[1] - space[0]) * last_pixel(basic, axis), HUGE_PIXELS);
}

static double in_pixels(const vtgx_basic *basic, int axis, double value)
{
    return basic->pspace[2 * axis] * last_pixel(basic, axis) +
           length_in_pixels(basic, axis, value - basic->map[2 * axis]);
}

void vtgx_basic_map(vtgx_basic *basic, double left, double right, double bottom, double top)
{
    if (!are_finite(basic, right - left, top - bottom))
        return;
    if (left == right || bottom == top)
        vtgi_bad_argument(basic->g, "MAP needs a width and a height: the order is X0, XM, Y0, YM");
    else
        memcpy(basic->map, (double[]){left, right, bottom, top}, sizeof basic->map);
}

void vtgx_basic_pspace(vtgx_basic *basic, double left, double right, double bottom, double top)
{
    /* A computed edge such as 0.1 * 3 + 0.7 may miss 1 by a rounding error. */
    const double slack = 1e-9;
    const double edges[] = {left, right, bottom, top};

    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++) {
        if (!(edges[i] >= -slack && edges[i] <= 1 + slack)) {
            vtgi_bad_argument(basic->g, "PSPACE takes 0 to 1");
            return;
        }
    }
    memcpy(basic->pspace, edges, sizeof edges);
}

/* Slides `end` along the line until it fits an int. False if no part of the line does. */
static bool bring_near(double *end, const double *other)
{
    for (int axis = X; axis <= Y; axis++) {
        if (fabs(end[axis]) <= FAR)
            continue;
        double edge = copysign(FAR, end[axis]);
        if (other[axis] / edge >= 1)
            return false;
        double share = (edge - other[axis]) / (end[axis] - other[axis]);
        end[!axis] = other[!axis] + share * (end[!axis] - other[!axis]);
        end[axis] = edge;
    }
    return true;
}

static double pen_position(const vtgx_basic *basic, int axis)
{
    if (basic->exact_is_set)
        return basic->exact[axis];
    return axis == X ? basic->pixel.x : basic->pixel.y;
}

static void line_to_pixel(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen)
{
    double from[] = {pen_position(basic, X), pen_position(basic, Y)};
    double to[] = {clamp(x, HUGE_PIXELS), clamp(y, HUGE_PIXELS)};

    memcpy(basic->exact, to, sizeof to);
    basic->exact_is_set = 1;
    basic->pixel = (vtgx_point){nearest(x), nearest(y)};
    basic->at.x = nearest(to[X] / last_pixel(basic, X) * basic->last.x);
    basic->at.y = nearest(to[Y] / last_pixel(basic, Y) * basic->last.y);
    if (!vtgi_basic_pen_down(basic, pen))
        return;
    if (bring_near(from, to) && bring_near(to, from))
        vtgx_line(basic->g, nearest(from[X]), nearest(from[Y]), nearest(to[X]), nearest(to[Y]));
    vtgi_basic_pen_up(basic);
}

void vtgx_basic_plot(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen)
{
    if (are_finite(basic, x, y))
        line_to_pixel(basic, in_pixels(basic, X, x), in_pixels(basic, Y, y), pen);
}

void vtgx_basic_dplot(vtgx_basic *basic, double dx, double dy, vtgx_basic_pen pen)
{
    if (are_finite(basic, dx, dy))
        line_to_pixel(basic, pen_position(basic, X) + length_in_pixels(basic, X, dx),
                      pen_position(basic, Y) + length_in_pixels(basic, Y, dy), pen);
}

static int tenths_of_a_degree(double radians)
{
    return nearest(fmod(radians, 2 * PI) / PI * VTGI_HALF_TURN);
}

/* `radii` are in pixels; a negative one comes from a reversed axis, which mirrors the angles. */
static void draw_sector(vtgx_basic *basic, const double *radii, double start, double end,
                        bool filled)
{
    vtgx *g = basic->g;
    int x = basic->pixel.x, y = basic->pixel.y;
    int radius_x = nearest(fabs(radii[X])), radius_y = nearest(fabs(radii[Y]));
    int first = tenths_of_a_degree(start), last = tenths_of_a_degree(end);

    if (fabs(end - start) >= NEARLY_A_TURN) {
        (filled ? vtgx_fill_ellipse : vtgx_ellipse)(g, x, y, radius_x, radius_y);
        return;
    }
    for (int axis = X; axis <= Y; axis++) {
        if (radii[axis] < 0) {
            int mirror = axis == X ? VTGI_HALF_TURN : 0, old_first = first;
            first = mirror - last;
            last = mirror - old_first;
        }
    }
    (filled ? vtgx_fill_ellipse_pie : vtgx_ellipse_arc)(g, x, y, radius_x, radius_y,
                                                        vtgi_angle(first), vtgi_angle(last));
}

static void sector(vtgx_basic *basic, double radius_x, double radius_y, double start, double end,
                   vtgx_basic_pen pen, bool filled)
{
    if (!are_finite(basic, radius_x, radius_y) || !are_finite(basic, start, end))
        return;
    if (radius_x < 0 || radius_y < 0) {
        vtgi_bad_argument(basic->g, "a radius must be 0 or more");
    } else if (vtgi_basic_pen_down(basic, pen)) {
        const double radii[] = {length_in_pixels(basic, X, radius_x),
                                length_in_pixels(basic, Y, radius_y)};
        draw_sector(basic, radii, start, end, filled);
        vtgi_basic_pen_up(basic);
    }
}

void vtgx_basic_arcus(vtgx_basic *basic, double radius_x, double radius_y, double start, double end,
                      vtgx_basic_pen pen)
{
    sector(basic, radius_x, radius_y, start, end, pen, false);
}

void vtgi_basic_pie(vtgx_basic *basic, double radius_x, double radius_y, double start, double end,
                    vtgx_basic_pen pen)
{
    sector(basic, radius_x, radius_y, start, end, pen, true);
}

static vtgx_point corner(const vtgx_basic *basic, double x, double y)
{
    return (vtgx_point){nearest(in_pixels(basic, X, x)), nearest(in_pixels(basic, Y, y))};
}

void vtgi_basic_box(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen)
{
    vtgx_point far = corner(basic, x, y);

    if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_fill_rect(basic->g, basic->pixel.x, basic->pixel.y, far.x, far.y);
        vtgi_basic_pen_up(basic);
    }
}

void vtgi_basic_triangle(vtgx_basic *basic, const double *corners, vtgx_basic_pen pen)
{
    const vtgx_point points[] = {basic->pixel, corner(basic, corners[0], corners[1]),
                                 corner(basic, corners[2], corners[3])};

    if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_fill_polygon(basic->g, points, 3);
        vtgi_basic_pen_up(basic);
    }
}
