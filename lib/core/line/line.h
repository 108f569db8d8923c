/* Lines and paths. Points are device pixels unless a path says otherwise. */
#ifndef VTGI_CORE_LINE_H
#define VTGI_CORE_LINE_H

#include "core/driver/segment.h"

#if VTGI_SMALL_MACHINE
#define vtgi_point_visible(g, ...) vtgi_point_visible(__VA_ARGS__)
#define vtgi_ends_visible(g, ...) vtgi_ends_visible(__VA_ARGS__)
#define vtgi_offer_line(g, ...) vtgi_offer_line(__VA_ARGS__)
#define vtgi_draw_point(g, ...) vtgi_draw_point(__VA_ARGS__)
#define vtgi_draw_line(g, ...) vtgi_draw_line(__VA_ARGS__)
#define vtgi_points_visible(g, ...) vtgi_points_visible(__VA_ARGS__)
#define vtgi_thin_line(g, ...) vtgi_thin_line(__VA_ARGS__)
#define vtgi_stroke(g, ...) vtgi_stroke(__VA_ARGS__)
#define vtgi_path_edge(g, ...) vtgi_path_edge(__VA_ARGS__)
#define vtgi_draw_path(g, ...) vtgi_draw_path(__VA_ARGS__)
#define vtgi_path_init(g, ...) vtgi_path_init(__VA_ARGS__)
#endif

uint8_t vtgi_point_visible(const VTGI_CONTEXT, const vtgx_point *point);
uint8_t vtgi_ends_visible(const VTGI_CONTEXT, const vtgx_point *ends);
/* Whether all of the points, at least one, lie in the clip box. */
uint8_t vtgi_points_visible(const VTGI_CONTEXT, const vtgx_point *points, int count);

void vtgi_segment_box(const vtgx_segment *segment, vtgx_box *box);
/* vtgx_plot() and vtgx_line() in every case. They turn their points from window units to pixels. */
void vtgi_draw_point(VTGI_CONTEXT, vtgx_point *at);
void vtgi_draw_line(VTGI_CONTEXT, vtgx_point *ends);
/* Draws a thin line if it is plain and visible and the `path` hook takes it; otherwise gives 0. */
uint8_t vtgi_offer_line(VTGI_CONTEXT, const vtgx_point *ends);
/* A thin line in the current dash, which advances core.phase. */
void vtgi_thin_line(VTGI_CONTEXT, const vtgx_point *ends, uint8_t skip);
/* The last argument of core.wide, if not 0. After a joint, ends[-1] begins the line before. */
#define VTGI_SQUARE_JOINTS 1
#define VTGI_AFTER_JOINT 2
/* A line in the current dash and width. */
void vtgi_stroke(VTGI_CONTEXT, const vtgx_point *ends);

/* Whether lines may take the `path` hook. */
#define VTGI_PLAIN_LINES(g)                                                                        \
    ((g)->driver->path != NULL && !(g)->core.dashed && !(g)->core.inverter && !(g)->exact)

typedef struct vtgi_path {
    const vtgx_point *points;
    int count; /* at least 1 */
    uint8_t closed;
    uint8_t in_pixels; /* not in window units */
    uint8_t square;    /* wide level and upright edges meet in square corners */
} vtgi_path;

int vtgi_path_edges(const vtgi_path *path);
void vtgi_path_edge(const VTGI_CONTEXT, const vtgi_path *path, int index, vtgx_point *ends);
/* A painter of a vtgi_path. */
void vtgi_stroke_path(VTGI_CONTEXT, const void *figure);
void vtgi_draw_path(VTGI_CONTEXT, const vtgi_path *path);
/* Checks the arguments of a public call; 0 if there is nothing to draw. */
uint8_t vtgi_path_init(VTGI_CONTEXT, vtgi_path *path, const vtgx_point *points, int count);

#endif
