/*
 * Fills a polygon row by row. In each row an edge has a span: the pixels of its reference line
 * there. The row's runs are the spans, and the gaps that have an odd number of rising edges on
 * their left. That is the pixel centres inside by the even-odd rule, and the outline.
 *
 * There is no heap, so the polygon is cut into bands of rows whose edges fit a table. The small
 * library does without the table.
 */
#include "core/context/host_state.h"
#include "core/context/job.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/math/ramp.h"

VTGI_HOT;

#define MOST_EDGES 16
/* Bands take the square of the corners. A host has room for a large mask, which does not. */
#define MOST_CORNERS_BY_ROWS 48

typedef struct edge {
    int foot, top;  /* its lowest and highest row */
    int top_x;      /* where it ends */
    int next;       /* where the next span of a flat edge begins */
    vtgi_ramp last; /* where that span ends; a steep edge has only this pixel */
    uint8_t flat;
} edge;

typedef struct span {
    int low, high;
    uint8_t rises; /* the edge goes on into the next row */
} span;

struct job {
    vtgi_path path;
    const uint8_t *pattern;
    vtgx_box bounds;
    int band_top;

    edge *edges_end;
    edge edge;           /* the one last read from the path */
    int unread;          /* how many follow it */
    vtgx_point from, to; /* its ends */

    vtgx_box run;    /* y0 is the row; spans that begin at x0 or before are part of it */
    span *spans_end; /* the others in order, */
    int right;       /* as far as this pass goes */
    uint8_t inside;  /* whether the gap after the run is to be filled */
    span span;

    struct span spans[MOST_EDGES + 1];
#if !VTGI_FOR_SIZE
    struct edge edges[MOST_EDGES];
#endif
};
VTGI_JOB_STORAGE;

static void read_vertex(VTGI_JOB_AND(int index))
{
    my->from.x = my->to.x;
    my->from.y = my->to.y;
    memcpy(&my->to, my->path.points + index, sizeof my->to);
    if (g->core.map && !my->path.in_pixels)
        g->core.map(g, &my->to);
}

static void rewind_path(VTGI_JOB)
{
    my->unread = my->path.count;
    read_vertex(VTGI_MINE_AND(0));
}

/* Reads on to an edge that touches the band; 0 if there is none. */
static uint8_t read_edge(VTGI_JOB)
{
    while (my->unread) {
        read_vertex(VTGI_MINE_AND(--my->unread));
        if (my->to.y < my->from.y) {
            my->edge.last.value = my->to.x;
            my->edge.foot = my->to.y;
            my->edge.top_x = my->from.x;
            my->edge.top = my->from.y;
        } else {
            my->edge.last.value = my->from.x;
            my->edge.foot = my->from.y;
            my->edge.top_x = my->to.x;
            my->edge.top = my->to.y;
        }
        if (my->edge.top >= my->run.y0 && my->band_top >= my->edge.foot)
            return 1;
    }
    return 0;
}

/* Brings my->edge to the first of its rows in the band. The biases are the reference line's. */
static void start_edge(VTGI_JOB)
{
    VTGI_LOCAL unsigned across, bias, taken;

    my->edge.next = my->edge.last.value;
    my->edge.last.steps = (unsigned)my->edge.top - (unsigned)my->edge.foot;
    across = vtgi_distance(my->edge.next, my->edge.top_x);
    my->edge.flat = my->edge.last.steps < across;
    if (!my->edge.last.steps)
        return;
    bias = my->edge.flat ? across : my->edge.last.steps;
    if (!my->edge.flat || my->edge.top_x < my->edge.next)
        --bias;
    taken = 0;
    if (my->edge.foot < my->run.y0)
        taken = (unsigned)my->run.y0 + ~(unsigned)my->edge.foot;
    vtgi_ramp_start(&my->edge.last, my->edge.top_x, bias >> 1, taken);
    if (my->edge.foot < my->run.y0)
        my->edge.next =
            (int)((unsigned)vtgi_ramp_step(&my->edge.last) + (unsigned)my->edge.last.sign);
}

static void join_span(VTGI_JOB)
{
    if (my->run.x1 < my->span.high)
        my->run.x1 = my->span.high;
    my->inside ^= my->span.rises;
}

/* When the list is full, the rightmost span and all beyond it must wait for another pass. */
static void add_span(VTGI_JOB)
{
    VTGI_ZERO_PAGE span *place;
    VTGI_LOCAL int low;

    if (my->run.x0 >= my->span.low) {
        join_span(VTGI_MINE);
        return;
    }
    if (my->right < my->span.low)
        return;
    for (place = my->spans_end; place != my->spans;) {
        low = (--place)->low;
        if (my->span.low >= low) {
            ++place;
            break;
        }
        memcpy(place + 1, place, sizeof *place);
    }
    place->low = my->span.low;
    place->high = my->span.high;
    place->rises = my->span.rises;
    if (my->spans_end != my->spans + MOST_EDGES)
        ++my->spans_end;
    else
        my->right = my->spans_end->low - 1;
}

static void step_edge(VTGI_JOB_AND(VTGI_ZERO_PAGE edge *side))
{
    VTGI_LOCAL int last;

    if (side->top == my->run.y0) {
        my->span.rises = 0;
        last = side->top_x;
    } else {
        my->span.rises = 1;
        last = vtgi_ramp_step(&side->last);
    }
    my->span.low = my->span.high = last;
    if (side->flat) {
        my->span.low = side->next;
        if (my->span.rises)
            side->next = last + side->last.sign;
        if (my->span.high < my->span.low) {
            my->span.high = my->span.low;
            my->span.low = last;
        }
    }
#if !VTGI_FOR_SIZE
    /* A triangle has one run in each row. */
    if (my->path.count == 3) {
        if (my->span.low < my->run.x0)
            my->run.x0 = my->span.low;
        if (my->run.x1 < my->span.high)
            my->run.x1 = my->span.high;
        return;
    }
#endif
    add_span(VTGI_MINE);
}

static void put_run(VTGI_JOB)
{
    if (my->right < my->run.x1)
        my->run.x1 = my->right;
    if (my->run.x1 < my->run.x0)
        return;
#if !VTGI_FOR_SIZE
    if (!my->pattern)
        vtgi_put_solid_box(g, &my->run);
    else
#endif
        vtgi_fill(g, &my->run, my->pattern);
}

static void begin_pass(VTGI_JOB_AND(int left))
{
    my->run.x0 = left;
    my->run.x1 = my->run.x0 - 1;
    my->right = my->bounds.x1;
    my->spans_end = my->spans;
    my->inside = 0;
}

static void put_spans(VTGI_JOB)
{
    VTGI_ZERO_PAGE const span *next;

    for (next = my->spans; next != my->spans_end; ++next) {
        my->span.low = next->low;
        if (!my->inside && my->run.x1 < my->span.low - 1) {
            put_run(VTGI_MINE);
            my->run.x0 = my->span.low;
        }
        my->span.high = next->high;
        my->span.rises = next->rises;
        join_span(VTGI_MINE);
    }
    if (my->inside)
        my->run.x1 = my->right;
    put_run(VTGI_MINE);
}

/* A row with more edges than the table holds reads them afresh, for a stretch at a time. */
static void put_crowded_row(VTGI_JOB)
{
    my->run.y1 = my->run.y0;
    my->right = my->bounds.x0 - 1;
    do {
        begin_pass(VTGI_MINE_AND(my->right + 1));
        for (rewind_path(VTGI_MINE); read_edge(VTGI_MINE);) {
            start_edge(VTGI_MINE);
            step_edge(VTGI_MINE_AND(&my->edge));
        }
        put_spans(VTGI_MINE);
    } while (my->right != my->bounds.x1);
    ++my->run.y0;
}

#if VTGI_FOR_SIZE
static void put_rows(VTGI_JOB)
{
    for (my->run.y0 = my->bounds.y0; my->bounds.y1 >= my->run.y0;) {
        my->band_top = my->run.y0;
        put_crowded_row(VTGI_MINE);
    }
}
#else
/* Returns 0 if the band has too many edges. */
static uint8_t put_band(VTGI_JOB)
{
    VTGI_ZERO_PAGE edge *side;

    rewind_path(VTGI_MINE);
    for (my->edges_end = my->edges; read_edge(VTGI_MINE); ++my->edges_end) {
        if (my->edges_end == my->edges + MOST_EDGES)
            return 0;
        memcpy(my->edges_end, &my->edge, sizeof(edge));
    }
    for (side = my->edges; side != my->edges_end; ++side) {
        memcpy(&my->edge, side, sizeof(edge));
        start_edge(VTGI_MINE);
        memcpy(side, &my->edge, sizeof(edge));
    }
    for (; my->band_top >= my->run.y0; ++my->run.y0) {
        my->run.y1 = my->run.y0;
        begin_pass(VTGI_MINE_AND(my->bounds.x0));
        if (my->path.count == 3)
            my->run.x0 = INT_MAX;
        for (side = my->edges; side != my->edges_end; ++side)
            if (my->run.y0 >= side->foot && side->top >= my->run.y0)
                step_edge(VTGI_MINE_AND(side));
        if (my->run.x0 < my->bounds.x0)
            my->run.x0 = my->bounds.x0;
        put_spans(VTGI_MINE);
    }
    return 1;
}

static void put_rows(VTGI_JOB)
{
    VTGI_LOCAL int more_rows;

    my->run.y0 = my->bounds.y0;
    more_rows = my->bounds.y1;
    while (my->bounds.y1 >= my->run.y0) {
        if (my->bounds.y1 - my->run.y0 < more_rows)
            more_rows = my->bounds.y1 - my->run.y0;
        my->band_top = my->run.y0 + more_rows;
        if (put_band(VTGI_MINE))
            more_rows += (more_rows >> 1) + 1;
        else if (more_rows)
            more_rows >>= 1;
        else
            put_crowded_row(VTGI_MINE);
    }
}
#endif

/* Finds the bounds, and returns whether the driver has drawn the polygon as a triangle. */
static uint8_t offer_triangle(VTGI_JOB)
{
    VTGI_LOCAL vtgx_point corners[3];

    my->bounds = vtgi_empty_box;
    for (my->unread = my->path.count; my->unread;) {
        read_vertex(VTGI_MINE_AND(--my->unread));
        vtgi_box_extend(&my->bounds, my->to.x, my->to.y);
        if (my->unread < 3)
            memcpy(corners + my->unread, &my->to, sizeof my->to);
    }
    if (my->path.count != 3 || !g->driver->triangle ||
        !vtgi_can_offer_figure(g, &my->bounds, my->pattern))
        return 0;
    return (uint8_t)g->driver->triangle(g, corners, my->pattern);
}

void vtgi_fill_path(VTGI_CONTEXT, const vtgi_path *path, const uint8_t *pattern)
{
    VTGI_NEW_JOB;

    memcpy(&my->path, path, sizeof my->path);
    my->pattern = pattern;
    my->to.x = my->to.y = 0;
    if (offer_triangle(VTGI_MINE) || !vtgi_box_cut(&my->bounds, &g->clip))
        return;
#if !VTGI_SMALL_MACHINE
    if (path->count > MOST_CORNERS_BY_ROWS || (pattern && vtgi_hatches_by_strokes(g))) {
        vtgi_fill_path_masked(g, path, &my->bounds, pattern);
        return;
    }
#endif
    put_rows(VTGI_MINE);
}

void vtgx_fill_polygon(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    VTGI_LOCAL vtgi_path path;

    VTGI_ENTER();
    if (!vtgi_path_init(g, &path, points, count))
        return;
    VTGI_TELL_FIGURE(g, begin_polygon(g, points, count));
    vtgi_fill_path(g, &path, VTGI_FILL_PATTERN(g));
    VTGI_TELL_FIGURE(g, end(g));
}
