/*
 * Plans the cheapest way to draw a batch of strokes, all in one ink, so that order cannot matter.
 *
 *   strokes.c  says what is known of the device's lines
 *   tidy.c     drops duplicates and merges level and upright runs
 *   ink.c      counts the strokes over each pixel
 *   graph.c    finds the strokes that meet, and turns them to flow one way if need be
 *   trails.c   joins them into the fewest trails
 *   tour.c     joins the trails by the cheapest links first
 *   route.c    leaves out the corners that no pixel depends on, and draws
 */
#ifndef VTGI_REORDER_PLAN_H
#define VTGI_REORDER_PLAN_H

#include "host/open/backend.h"

#include <stdlib.h>

enum {
    VTGI_PLAN_STROKES = 1 << 15,
    VTGI_PLAN_ENDS = 2 * VTGI_PLAN_STROKES,
    VTGI_PLAN_OFFERS = 8 * VTGI_PLAN_ENDS,
    VTGI_COORDINATE_BITS = 15,
    VTGI_NO_END = -1
};

/* How the pen gets to a point of the route. */
typedef enum vtgi_leg_kind {
    VTGI_LEG_JUMP,
    VTGI_LEG_RETRACE, /* a line over pixels that other strokes light */
    VTGI_LEG_STROKE
} vtgi_leg_kind;

typedef struct vtgi_leg {
    vtgx_point to;
    vtgi_leg_kind kind;
} vtgi_leg;

/* Stroke n runs from end 2n to end 2n + 1. Arrays are indexed by end unless they say otherwise. */
typedef struct vtgi_plan {
    const vtgi_device *device;
    vtgx *target;
    vtgx_point pen;
    bool straight_only; /* the option `exact`, which makes sloped lines dear */

    int ends;
    vtgx_point at[VTGI_PLAN_ENDS];

    uint16_t *ink; /* by pixel; all 0 between batches */
    int inked_ends;
    vtgx_point inked[VTGI_PLAN_ENDS];

    /* The ends that meet at vertex v are by_vertex[first[v]] to by_vertex[first[v + 1] - 1]. */
    int vertices;
    int vertex[VTGI_PLAN_ENDS];
    int first[VTGI_PLAN_ENDS + 1];
    int by_vertex[VTGI_PLAN_ENDS];
    bool directed; /* some stroke may not be reversed */

    int mate[VTGI_PLAN_ENDS]; /* the end that comes next to this one in the tour */

    int legs;
    vtgi_leg route[VTGI_PLAN_ENDS + 1];

    /* For each stage to use as it likes. */
    int spare[4][VTGI_PLAN_ENDS];
    uint64_t keys[VTGI_PLAN_ENDS];
    uint64_t offers[VTGI_PLAN_OFFERS];
    uint64_t sorting[VTGI_PLAN_OFFERS];
} vtgi_plan;

static inline bool vtgi_same_point(const vtgx_point *a, const vtgx_point *b)
{
    return a->x == b->x && a->y == b->y;
}

static inline int vtgi_span(const vtgx_point *a, const vtgx_point *b)
{
    int across = abs(b->x - a->x), up = abs(b->y - a->y);
    return across > up ? across : up;
}

/* ---- strokes.c ---- */

/* Whether the line lights the same pixels from either end. */
bool vtgi_is_reversible(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);
/* Whether it lights the reference's pixels, and few enough of them to be followed one by one. */
bool vtgi_is_traceable(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);
int vtgi_draw_cost(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);
int vtgi_jump_cost(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);

/* ---- sort.c ---- */

/* Sorts by the bits from `lowest_bit` up, keeping the order of equals. */
void vtgi_sort_keys(vtgi_plan *plan, uint64_t *keys, int count, int lowest_bit);

/* ---- ink.c. Lines must be traceable. ---- */

/* Counts the batch's strokes, and drops those that others cover. */
void vtgi_ink_batch(vtgi_plan *plan);
void vtgi_ink_wipe(vtgi_plan *plan);
void vtgi_ink_add(vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);
/* Returns how many pixels this leaves bare: in the picture, but with no stroke to light them. */
int vtgi_ink_remove(vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);
/* How many bare pixels the line would light, or -1 if it would leave the picture. */
int vtgi_ink_try(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to);

/* ---- The stages, in order ---- */

void vtgi_tidy_strokes(vtgi_plan *plan);
void vtgi_build_graph(vtgi_plan *plan);
void vtgi_join_trails(vtgi_plan *plan);
/* Fills in the route. */
void vtgi_join_tour(vtgi_plan *plan);
void vtgi_shorten_route(vtgi_plan *plan);

/* Runs them all, draws on the target in its present ink, and leaves the batch empty. */
void vtgi_draw_plan(vtgi_plan *plan);

#endif
