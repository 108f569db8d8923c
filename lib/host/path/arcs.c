/* Arcs and rounded corners, as cubic curves. */
#include "host/path/path.h"
#include "host/real/mapping.h"

/* A cubic strays from an arc of this angle by four millionths of the radius. */
#define LONGEST_PIECE (VTGI_PI / 4)

/* Angle a lies at centre + major cos a + minor sin a. */
typedef struct ellipse {
    vtgx_real_point centre, major, minor;
} ellipse;

/* The point at `angle`, moved along the tangent by `lead` times its speed. */
static vtgx_real_point point_at(const ellipse *e, double angle, double lead)
{
    double a = cos(angle) - lead * sin(angle), b = sin(angle) + lead * cos(angle);
    return (vtgx_real_point){e->centre.x + a * e->major.x + b * e->minor.x,
                             e->centre.y + a * e->major.y + b * e->minor.y};
}

/* The pen is at `start` already. The arc ends at `end` exactly, whatever the rounding. */
static void add_arc(vtgx_path *path, const ellipse *e, double start, double sweep,
                    vtgx_real_point end)
{
    int pieces = (int)ceil(fabs(sweep) / LONGEST_PIECE - 1e-9);
    for (int i = 1; i <= pieces; i++) {
        double step = sweep / pieces, lead = 4 * tan(step / 4) / 3, angle = start + i * step;
        vtgx_real_point a = point_at(e, angle - step, lead), b = point_at(e, angle, -lead);
        vtgx_real_point to = i == pieces ? end : point_at(e, angle, 0);
        vtgx_path_curve_to(path, a.x, a.y, b.x, b.y, to.x, to.y);
    }
}

void vtgx_path_arc(vtgx_path *path, double x, double y, double radius_x, double radius_y,
                   double start, double end)
{
    ellipse e = {{x, y}, {vtgi_finite(radius_x), 0}, {0, vtgi_finite(radius_y)}};
    double sweep = vtgi_radians(vtgi_clamp(end - start, -360, 360));
    double first = isnan(sweep) ? NAN : vtgi_radians(fmod(start, 360));
    vtgx_real_point from = point_at(&e, first, 0);
    /* After a closed contour an arc stands alone, so that a second circle makes a ring. */
    if (path && path->count && path->steps[path->count - 1].kind == VTGI_CLOSE)
        vtgx_path_move_to(path, from.x, from.y);
    else
        vtgx_path_line_to(path, from.x, from.y);
    if (!isnan(first))
        add_arc(path, &e, first, sweep, point_at(&e, first + sweep, 0));
}

void vtgx_path_arc_to(vtgx_path *path, double radius_x, double radius_y, double angle, int large,
                      int rising, double x, double y)
{
    if (!path || (path->has_pen && x == path->pen.x && y == path->pen.y))
        return;
    double c = cos(vtgi_radians(angle)), s = sin(vtgi_radians(angle));
    double dx = (x - path->pen.x) / 2, dy = (y - path->pen.y) / 2;
    /* Half the chord, seen so that the ellipse is a circle of radius 1. */
    double u = (c * dx + s * dy) / fabs(radius_x), v = (c * dy - s * dx) / fabs(radius_y);
    double half_chord = hypot(u, v);
    if (!path->has_pen || !isfinite(half_chord) || half_chord < 1e-9) {
        vtgx_path_line_to(path, x, y);
        return;
    }
    double growth = fmax(half_chord, 1), a = fabs(radius_x) * growth, b = fabs(radius_y) * growth;
    double sweep = 2 * asin(fmin(half_chord, 1));
    sweep = (large ? 2 * VTGI_PI - sweep : sweep) * (rising ? 1 : -1);
    /* The middle of the arc lies at right angles to its chord. */
    double start = atan2(v, u) - copysign(VTGI_PI / 2, sweep) - sweep / 2;
    ellipse e = {{0, 0}, {a * c, a * s}, {-b * s, b * c}};
    vtgx_real_point offset = point_at(&e, start, 0);
    e.centre = (vtgx_real_point){path->pen.x - offset.x, path->pen.y - offset.y};
    add_arc(path, &e, start, sweep, (vtgx_real_point){x, y});
}

static void add_rounded_corners(vtgx_path *path, double x0, double y0, double x1, double y1,
                                double radius_x, double radius_y)
{
    /* Signed radii mirror the arcs where the corners are given the other way round. */
    double rx = copysign(fmin(fabs(radius_x), fabs(x1 - x0) / 2), x1 - x0);
    double ry = copysign(fmin(fabs(radius_y), fabs(y1 - y0) / 2), y1 - y0);
    vtgx_path_move_to(path, x0 + rx, y0);
    vtgx_path_arc(path, x1 - rx, y0 + ry, rx, ry, -90, 0);
    vtgx_path_arc(path, x1 - rx, y1 - ry, rx, ry, 0, 90);
    vtgx_path_arc(path, x0 + rx, y1 - ry, rx, ry, 90, 180);
    vtgx_path_arc(path, x0 + rx, y0 + ry, rx, ry, 180, 270);
}

void vtgx_path_rect(vtgx_path *path, double x0, double y0, double x1, double y1, double radius_x,
                    double radius_y)
{
    if (isnan(x0) || isnan(y0) || isnan(x1) || isnan(y1)) {
        vtgx_path_move_to(path, NAN, NAN);
        return;
    }
    if (fabs(radius_x) > 0 && fabs(radius_y) > 0) {
        add_rounded_corners(path, x0, y0, x1, y1, radius_x, radius_y);
    } else {
        vtgx_path_move_to(path, x0, y0);
        vtgx_path_line_to(path, x1, y0);
        vtgx_path_line_to(path, x1, y1);
        vtgx_path_line_to(path, x0, y1);
    }
    vtgx_path_close(path);
}
