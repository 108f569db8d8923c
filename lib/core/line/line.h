/* Lines and paths. Points are device pixels unless a path says otherwise. */
#ifndef VTGI_CORE_LINE_H
#define VTGI_CORE_LINE_H

#include <vintgfx/driver.h>

uint8_t vtgi_point_visible(const vtgx *g, const vtgx_point *point);
/* How many of the points, from the first on, lie in `clip`. */
int vtgi_count_visible(const vtgx_box *clip, const vtgx_point *points, int count);

/* Describes the solid line from ends[0] to ends[1]. */
void vtgi_segment_init(vtgx_segment *segment, const vtgx_point *ends);
/* Cuts a segment down to `clip` and drops its first `skip` pixels; 0 if none is left. */
uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip);
void vtgi_segment_box(const vtgx_segment *segment, vtgx_box *box);
/* One solid piece, through the `line` hook or as runs. */
void vtgi_put_solid_segment(vtgx *g, const vtgx_segment *segment);
/* Each dash as a solid piece. */
void vtgi_put_dashes(vtgx *g, const vtgx_segment *segment);
/* A thin line in the current dash, which advances core.phase. */
void vtgi_thin_line(vtgx *g, const vtgx_point *ends, uint8_t skip);
/* The same in the current width. */
void vtgi_stroke(vtgx *g, const vtgx_point *ends);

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
void vtgi_path_edge(const vtgx *g, const vtgi_path *path, int index, vtgx_point *ends);
/* A painter of a vtgi_path. */
void vtgi_stroke_path(vtgx *g, const void *figure);
void vtgi_draw_path(vtgx *g, const vtgi_path *path);
/* Checks the arguments of a public call; 0 if there is nothing to draw. */
uint8_t vtgi_path_init(vtgx *g, vtgi_path *path, const vtgx_point *points, int count);

#endif
