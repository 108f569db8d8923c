/*
 * Paths: contours of lines, Bezier curves and arcs, which can be stroked or filled. Host only.
 *
 * A path belongs to no context, and curves become lines only when it is drawn, as finely as that
 * device needs. Building returns nothing: a path that ran out of memory, or is NULL, is an error
 * when it is drawn. A NaN ends the contour. A line or curve with no contour to join begins one.
 */
#ifndef VINTGFX_PATH_H
#define VINTGFX_PATH_H

#include <vintgfx/real.h>

VTGX_BEGIN_API

typedef struct vtgx_path vtgx_path;

typedef enum vtgx_fill_rule {
    VTGX_FILL_NONZERO, /* a contour makes a hole only if it runs the other way round */
    VTGX_FILL_EVEN_ODD /* every contour inside another makes a hole */
} vtgx_fill_rule;

/* NULL if out of memory. */
vtgx_path *vtgx_path_new(void);
void vtgx_path_free(vtgx_path *path);

/* Empties the path, so that it can be used again. */
void vtgx_path_clear(vtgx_path *path);

/* Begins a contour. */
void vtgx_path_move_to(vtgx_path *path, double x, double y);
void vtgx_path_line_to(vtgx_path *path, double x, double y);

/* A quadratic and a cubic Bezier curve to (x, y). */
void vtgx_path_quad_to(vtgx_path *path, double x1, double y1, double x, double y);
void vtgx_path_curve_to(vtgx_path *path, double x1, double y1, double x2, double y2, double x,
                        double y);

/*
 * An arc about (x, y), joined by a line to the open contour. Angle a, in degrees, lies at
 * (radius_x cos a, radius_y sin a). It runs backwards if `end` is below `start`, and once round at
 * the most.
 */
void vtgx_path_arc(vtgx_path *path, double x, double y, double radius_x, double radius_y,
                   double start, double end);

/*
 * An arc to (x, y), given as in SVG: of an ellipse turned by `angle` degrees, the `large` part or
 * the small one, by `rising` angles or by falling ones. Radii that are too short are scaled up.
 */
void vtgx_path_arc_to(vtgx_path *path, double radius_x, double radius_y, double angle, int large,
                      int rising, double x, double y);

/* Ends the contour with a line to its start. */
void vtgx_path_close(vtgx_path *path);

/* A whole contour. Its corners are rounded, unless a radius is 0. */
void vtgx_path_rect(vtgx_path *path, double x0, double y0, double x1, double y1, double radius_x,
                    double radius_y);

/* Takes each point so far to (m[0] x + m[2] y + m[4], m[1] x + m[3] y + m[5]). */
void vtgx_path_transform(vtgx_path *path, const double *m);

/* Draws the contours as lines, in the context's width and dashes. */
void vtgx_real_stroke_path(const vtgx_real *r, const vtgx_path *path);

/* Fills them as if each were closed, with their thin outline, in the context's pattern. */
void vtgx_real_fill_path(const vtgx_real *r, const vtgx_path *path, vtgx_fill_rule rule);

VTGX_END_API

#endif
