/*
 * Drawing with real numbers. Host only.
 *
 * A vtgx_real is a coordinate system on a context; there may be several on one. It is apart from
 * the whole-number window of vtgx_window(), which it neither uses nor changes. Colour, mode,
 * dashes, width, pattern, font and clip box are the context's, and so are errors.
 *
 * Any double is a valid coordinate. Huge and infinite values are clipped. A NaN breaks a line, and
 * a figure that is placed by one is left out. Angles are degrees, anticlockwise on the screen.
 */
#ifndef VINTGFX_REAL_H
#define VINTGFX_REAL_H

#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

typedef struct vtgx_real_point {
    double x, y;
} vtgx_real_point;

/* Private. */
typedef struct vtgx_real_axis {
    double window[2], viewport[2];
    int logarithmic;
    int reserved;
} vtgx_real_axis;

/* The program owns it and may copy it. There is nothing to free. */
typedef struct vtgx_real {
    vtgx *g;

    /* The rest is private. */
    vtgx_real_axis x, y;
    vtgx_real_point pen;
    int has_window, pen_down;
    double reserved[8];
} vtgx_real;

/* ---- Coordinates ---- */

/* Begins with pixels as units, and the whole screen as viewport. */
void vtgx_real_init(vtgx_real *r, vtgx *g);

/* From now on (x0, y0) and (x1, y1) name the viewport's corners. Either axis may be reversed. */
void vtgx_real_window(vtgx_real *r, double x0, double y0, double x1, double y1);

/* Where the window, once there is one, lies in pixels. It does not clip. */
void vtgx_real_viewport(vtgx_real *r, double x0, double y0, double x1, double y1);

/* Sets the window, and as viewport the middle of the screen, as large as keeps its units square. */
void vtgx_real_fit_window(vtgx_real *r, double x0, double y0, double x1, double y1);

/* Makes either axis of the present window logarithmic; its ends must be above 0. */
void vtgx_real_log(vtgx_real *r, int log_x, int log_y);

/* The viewport's corners in window units; in pixels if there is no window. */
void vtgx_real_get_window(const vtgx_real *r, vtgx_real_point *first, vtgx_real_point *last);

/* Convert a point in place, from window units to pixels and back, without rounding. */
void vtgx_real_to_device(const vtgx_real *r, vtgx_real_point *point);
void vtgx_real_from_device(const vtgx_real *r, vtgx_real_point *point);

/* The pixel on which a point is drawn, stopped at +-2^29. Returns 0 if it has a NaN, else 1. */
int vtgx_real_pixel(const vtgx_real *r, double x, double y, vtgx_point *pixel);

/* Sets the context's clip box. */
void vtgx_real_clip(const vtgx_real *r, double x0, double y0, double x1, double y1);

/* ---- Outlines. Each is the call of <vintgfx/vintgfx.h> that has the rest of its name. ---- */

void vtgx_real_plot(const vtgx_real *r, double x, double y);
void vtgx_real_marker(const vtgx_real *r, double x, double y, vtgx_marker_kind kind, int size);
void vtgx_real_line(const vtgx_real *r, double x0, double y0, double x1, double y1);
void vtgx_real_polyline(const vtgx_real *r, const double *x, const double *y, size_t count);
void vtgx_real_polygon(const vtgx_real *r, const double *x, const double *y, size_t count);
void vtgx_real_rect(const vtgx_real *r, double x0, double y0, double x1, double y1);
void vtgx_real_round_rect(const vtgx_real *r, double x0, double y0, double x1, double y1,
                          double radius);

/* The pen starts lifted, so a first vtgx_real_line_to() only moves it, as does one after a NaN. */
void vtgx_real_move_to(vtgx_real *r, double x, double y);
void vtgx_real_line_to(vtgx_real *r, double x, double y);

/* A radius counts x units, and the figure is round whatever the window and the pixels' shape. */
void vtgx_real_circle(const vtgx_real *r, double x, double y, double radius);
void vtgx_real_arc(const vtgx_real *r, double x, double y, double radius, double start, double end);

/* Each radius counts units of its own axis. From 0 to 360 is the whole ellipse. */
void vtgx_real_ellipse_arc(const vtgx_real *r, double x, double y, double radius_x, double radius_y,
                           double start, double end);

/* ---- Fills ---- */

void vtgx_real_fill_rect(const vtgx_real *r, double x0, double y0, double x1, double y1);
void vtgx_real_fill_round_rect(const vtgx_real *r, double x0, double y0, double x1, double y1,
                               double radius);

/* By the even-odd rule. A NaN begins another contour, which can make a hole. */
void vtgx_real_fill_polygon(const vtgx_real *r, const double *x, const double *y, size_t count);
void vtgx_real_fill_circle(const vtgx_real *r, double x, double y, double radius);
void vtgx_real_fill_pie(const vtgx_real *r, double x, double y, double radius, double start,
                        double end);
void vtgx_real_fill_ellipse_pie(const vtgx_real *r, double x, double y, double radius_x,
                                double radius_y, double start, double end);

/* ---- Text, in the context's font, angle and alignment ---- */

void vtgx_real_text(const vtgx_real *r, double x, double y, const char *text);

VTGX_END_API

#endif
