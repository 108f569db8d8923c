/* A figure as the core can draw it: contours of whole pixels, all within VTGI_REACH. */
#ifndef VTGI_OUTLINE_H
#define VTGI_OUTLINE_H

#include <stdbool.h>
#include <vintgfx/path.h>

typedef struct vtgi_contour {
    int first, count; /* its points */
    bool closed;
} vtgi_contour;

typedef struct vtgi_outline {
    const vtgx_real *r;
    vtgx_point *points;
    vtgi_contour *contours;
    int point_count, point_capacity, contour_count, contour_capacity;
    bool out_of_memory;

    /* While it is made. Positions are in the plane of host/real/mapping.h. */
    double low[2], high[2]; /* x and y at VTGI_REACH */
    vtgx_real_point start, pen;
    bool for_filling;
    bool has_pen, has_contour;
} vtgi_outline;

void vtgi_outline_init(vtgi_outline *outline, const vtgx_real *r, bool for_filling);

/* These take points of the plane. A NaN ends the contour, and the next point begins another. */
void vtgi_outline_move(vtgi_outline *outline, vtgx_real_point to);
void vtgi_outline_line(vtgi_outline *outline, vtgx_real_point to);
void vtgi_outline_curve(vtgi_outline *outline, const vtgx_real_point *three_points);
void vtgi_outline_close(vtgi_outline *outline);

/* Ends the making. Returns whether there is something to draw. */
bool vtgi_outline_finish(vtgi_outline *outline);
void vtgi_outline_release(vtgi_outline *outline);

/* Each finishes the outline, draws it and releases it. */
void vtgi_outline_stroke(vtgi_outline *outline);
void vtgi_outline_fill(vtgi_outline *outline, vtgx_fill_rule rule);

#endif
