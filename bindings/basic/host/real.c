/* The commands that take real coordinates. They use every pixel of a device finer than 512x512. */
#include <math.h>
#include <stdbool.h>
#include <string.h>
#include <vintgfx/real.h>

#include "basic/commands.h"
#include "core/driver/arithmetic.h"

#define PI 3.14159265358979323846
/* The manual writes a full turn as 6.28. */
#define NEARLY_A_TURN 6.2799
/* What stands in for a PSPACE without area, which a viewport cannot be. */
#define SLIVER_PIXELS 1e-9
/* Small enough that sums and differences stay finite. */
#define HUGE_PIXELS 1e300

enum {
    X,
    Y
};

static double clamp(double pixels)
{
    return fmax(-HUGE_PIXELS, fmin(pixels, HUGE_PIXELS));
}

static vtgx_real pixel_frame(const vtgx_basic *basic)
{
    vtgx_real frame;

    vtgx_real_init(&frame, basic->g);
    return frame;
}

static vtgx_point nearest(const vtgx_basic *basic, double x, double y)
{
    vtgx_real frame = pixel_frame(basic);
    vtgx_point pixel = {0, 0};

    vtgx_real_pixel(&frame, x, y, &pixel);
    return pixel;
}

static bool are_finite(vtgx_basic *basic, double a, double b)
{
    if (isfinite(a) && isfinite(b))
        return true;
    vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "a coordinate is not a finite number");
    return false;
}

static double last_pixel(const vtgx_basic *basic, int axis)
{
    return fmax(1, (axis == X ? basic->g->info.width : basic->g->info.height) - 1);
}

/* Maps `point` from a window that `map` gives onto a viewport that `space` gives. */
static vtgx_real_point convert(const vtgx_basic *basic, const double *map, const double *space,
                               vtgx_real_point point)
{
    vtgx_real frame = pixel_frame(basic);
    double left = space[0] * last_pixel(basic, X), right = space[1] * last_pixel(basic, X);
    double bottom = space[2] * last_pixel(basic, Y), top = space[3] * last_pixel(basic, Y);

    vtgx_real_window(&frame, map[0], map[2], map[1], map[3]);
    vtgx_real_viewport(&frame, left, bottom, left == right ? left + SLIVER_PIXELS : right,
                       bottom == top ? bottom + SLIVER_PIXELS : top);
    vtgx_real_to_device(&frame, &point);
    return (vtgx_real_point){clamp(point.x), clamp(point.y)};
}

static vtgx_real_point place_in_pixels(const vtgx_basic *basic, double x, double y)
{
    return convert(basic, basic->map, basic->pspace, (vtgx_real_point){x, y});
}

static vtgx_real_point size_in_pixels(const vtgx_basic *basic, double width, double height)
{
    const double *map = basic->map, *space = basic->pspace;

    return convert(basic, (double[]){0, map[1] - map[0], 0, map[3] - map[2]},
                   (double[]){0, space[1] - space[0], 0, space[3] - space[2]},
                   (vtgx_real_point){width, height});
}

void vtgx_basic_map(vtgx_basic *basic, double left, double right, double bottom, double top)
{
    if (!are_finite(basic, right - left, top - bottom))
        return;
    if (left == right || bottom == top)
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT,
                  "MAP needs a width and a height: the order is X0, XM, Y0, YM");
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
            vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "PSPACE takes 0 to 1");
            return;
        }
    }
    memcpy(basic->pspace, edges, sizeof edges);
}

static vtgx_real_point pen_position(const vtgx_basic *basic)
{
    if (basic->exact_is_set)
        return (vtgx_real_point){basic->exact[X], basic->exact[Y]};
    return (vtgx_real_point){basic->pixel.x, basic->pixel.y};
}

static void line_to_pixel(vtgx_basic *basic, vtgx_real_point to, vtgx_basic_pen pen)
{
    vtgx_real_point from = pen_position(basic);
    vtgx_real frame = pixel_frame(basic);

    basic->exact[X] = to.x;
    basic->exact[Y] = to.y;
    basic->exact_is_set = 1;
    basic->pixel = nearest(basic, to.x, to.y);
    basic->at = nearest(basic, to.x / last_pixel(basic, X) * basic->last.x,
                        to.y / last_pixel(basic, Y) * basic->last.y);
    if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_real_line(&frame, from.x, from.y, to.x, to.y);
        vtgi_basic_pen_up(basic);
    }
}

void vtgx_basic_plot(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen)
{
    if (are_finite(basic, x, y))
        line_to_pixel(basic, place_in_pixels(basic, x, y), pen);
}

void vtgx_basic_dplot(vtgx_basic *basic, double dx, double dy, vtgx_basic_pen pen)
{
    if (!are_finite(basic, dx, dy))
        return;
    vtgx_real_point from = pen_position(basic), step = size_in_pixels(basic, dx, dy);
    line_to_pixel(basic, (vtgx_real_point){clamp(from.x + step.x), clamp(from.y + step.y)}, pen);
}

static int tenths_of_a_degree(double radians)
{
    return (int)floor(fmod(radians, 2 * PI) / PI * VTGI_HALF_TURN + 0.5);
}

/* `radii` are in pixels; a negative one comes from a reversed axis, which mirrors the angles. */
static void draw_sector(vtgx_basic *basic, const double *radii, double start, double end,
                        bool filled)
{
    vtgx *g = basic->g;
    int x = basic->pixel.x, y = basic->pixel.y;
    vtgx_point size = nearest(basic, fabs(radii[X]), fabs(radii[Y]));
    int first = tenths_of_a_degree(start), last = tenths_of_a_degree(end);

    if (fabs(end - start) >= NEARLY_A_TURN) {
        (filled ? vtgx_fill_ellipse : vtgx_ellipse)(g, x, y, size.x, size.y);
        return;
    }
    for (int axis = X; axis <= Y; axis++) {
        if (radii[axis] < 0) {
            int mirror = axis == X ? VTGI_HALF_TURN : 0, old_first = first;
            first = mirror - last;
            last = mirror - old_first;
        }
    }
    (filled ? vtgx_fill_ellipse_pie : vtgx_ellipse_arc)(g, x, y, size.x, size.y, vtgi_angle(first),
                                                        vtgi_angle(last));
}

static void sector(vtgx_basic *basic, double radius_x, double radius_y, double start, double end,
                   vtgx_basic_pen pen, bool filled)
{
    if (!are_finite(basic, radius_x, radius_y) || !are_finite(basic, start, end))
        return;
    if (radius_x < 0 || radius_y < 0) {
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "a radius must be 0 or more");
    } else if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_real_point radii = size_in_pixels(basic, radius_x, radius_y);
        draw_sector(basic, (double[]){radii.x, radii.y}, start, end, filled);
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
    vtgx_real_point place = place_in_pixels(basic, x, y);

    return nearest(basic, place.x, place.y);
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
