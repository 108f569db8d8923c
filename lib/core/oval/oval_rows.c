/*
 * The reference ellipse as runs. Only visible rows cost time. The lower half is drawn as the mirror
 * image of an upper one, and the left side of an outline as that of a right one.
 */
#include <limits.h>

#include "core/context/job.h"
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/math/ramp.h"
#include "core/oval/oval.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define ROWS_AT_A_TIME 64
#else
#define ROWS_AT_A_TIME 250
#endif

/* A pie's edge in the upper half. */
typedef struct ray {
    vtgi_ramp x;
    int top;    /* the rise at which it meets the rim */
    int beyond; /* where it lies in the rows above: outside, on its own side */
} ray;

struct job {
    vtgx_oval oval;
    vtgx_box view; /* what shows of it, counted from the centre */

    const int *reaches; /* of the rises from `nearest` to one past `farthest` */
    int nearest, farthest;

    uint8_t lower;   /* the half being drawn, */
    int first, last; /* its visible rises */
    int start, end;  /* and its angles, which may lie outside it */
    vtgx_box arc;    /* the part of a side's outline between the angles: reaches and rises */

    const int *reach; /* of the row at `rise` */
    int rise;
    int low, high; /* a run in it, counted from the centre */
    int from, to;  /* a pie's run in it */
    vtgx_box run;
};
VTGI_JOB_STORAGE;

/* Draws from my->low to my->high, in the rows from `bottom` to my->rise. */
static void put_run(VTGI_JOB_AND(int bottom))
{
    if (my->lower) {
        my->run.y1 = my->oval.y - bottom;
        my->run.y0 = my->oval.y - my->rise;
    } else {
        my->run.y0 = my->oval.y + bottom;
        my->run.y1 = my->oval.y + my->rise;
    }
    if (my->low < my->view.x0)
        my->low = my->view.x0;
    if (my->view.x1 < my->high)
        my->high = my->view.x1;
    if (my->high < my->low)
        return;
    my->run.x0 = my->oval.x + my->low;
    my->run.x1 = my->oval.x + my->high;
    if (my->oval.pattern)
        g->core.patterned(g, &my->run, my->oval.pattern);
    else
        vtgi_put_solid_box(g, &my->run);
}

static void go_to_row(VTGI_JOB_AND(int rise))
{
    my->rise = rise;
    my->reach = my->reaches + (my->rise - my->nearest);
}

static void mirror_angles(VTGI_JOB)
{
    int start = my->start;

    my->start = VTGI_HALF_TURN - my->end;
    my->end = VTGI_HALF_TURN - start;
}

static void mirror_run(VTGI_JOB)
{
    int low = my->low;

    my->low = -my->high;
    my->high = -low;
}

/*
 * Sets my->low and my->high to the x and y of the rim at an angle of the first quarter. Returns
 * whether the rim is steep there.
 */
static uint8_t find_end(VTGI_JOB_AND(int angle))
{
    int up = vtgi_cosine(my->oval.radius_y, angle);
    int across = vtgi_sine(my->oval.radius_x, angle);

    my->low = vtgi_cosine(my->oval.radius_x, angle);
    my->high = vtgi_sine(my->oval.radius_y, angle);
    if (up == across)
        return my->oval.radius_x < my->oval.radius_y;
    return across < up;
}

/*
 * Finds my->arc for the right side. An end is cut across the rim, by its row where the rim is steep
 * and by its column where it is flat. The other cut gives a pixel's way, or rounding would move
 * the end of a narrow ellipse a long way along it.
 */
static void find_arc(VTGI_JOB)
{
    uint8_t steep = 0;

    my->arc.x0 = my->arc.y0 = 0;
    my->arc.x1 = my->arc.y1 = INT_MAX;
    if (my->start >= VTGI_QUARTER_TURN) {
        my->arc.y1 = -1;
        return;
    }
    if (my->start > 0) {
        steep = find_end(VTGI_MINE_AND(my->start));
        my->arc.x1 = vtgi_add(my->low, steep);
        my->arc.y0 = my->high + (steep - 1);
    }
    if (my->end < VTGI_QUARTER_TURN) {
        /* Cuts of both kinds could leave nothing of an arc that is hardly a column wide. */
        if (find_end(VTGI_MINE_AND(my->end)))
            steep = 1;
        else if (my->arc.x1 - my->low > 2)
            steep = 0;
        my->arc.x0 = my->low - steep;
        my->arc.y1 = vtgi_add(my->high, 1 - steep);
    }
}

/* Sets my->low and my->high to the part of my->arc in this row; 0 if there is none. */
static uint8_t find_rim(VTGI_JOB)
{
    if (my->rise < my->arc.y0 || my->arc.y1 < my->rise)
        return 0;
    my->high = my->reach[0];
    my->low = my->reach[1];
    if (my->low < my->high)
        ++my->low;
    if (my->low < my->arc.x0)
        my->low = my->arc.x0;
    if (my->arc.x1 < my->high)
        my->high = my->arc.x1;
    return my->high >= my->low;
}

/* Single pixels above one another go as one run. */
static void put_side(VTGI_JOB_AND(uint8_t left))
{
    VTGI_LOCAL int bottom, last;

    find_arc(VTGI_MINE);
    last = my->arc.y1 < my->last ? my->arc.y1 : my->last;
    go_to_row(VTGI_MINE_AND(my->first));
    for (--my->rise; my->rise < last; ++my->reach) {
        bottom = ++my->rise;
        if (!find_rim(VTGI_MINE))
            continue;
        while (my->rise < last && my->reach[1] == *my->reach && my->reach[2] >= my->high - 1 &&
               my->high == *my->reach) {
            ++my->reach;
            ++my->rise;
        }
        if (!my->low && my->oval.sweep == VTGI_FULL_TURN) {
            /* The two sides meet, and the right one draws both. */
            if (left)
                continue;
            my->low = -my->high;
        } else if (left) {
            mirror_run(VTGI_MINE);
        }
        put_run(VTGI_MINE_AND(bottom));
    }
}

static void put_outline(VTGI_JOB)
{
    put_side(VTGI_MINE_AND(0));
    mirror_angles(VTGI_MINE);
    put_side(VTGI_MINE_AND(1));
}

/* Aims at my->start. */
static void aim(VTGI_JOB_AND(ray *result))
{
    VTGI_LOCAL ray edge;
    VTGI_LOCAL int angle, x;

    angle = my->start < 0 ? 0 : my->start;
    x = vtgi_cosine(my->oval.radius_x, angle);
    edge.top = vtgi_sine(my->oval.radius_y, angle);
    edge.beyond = angle < VTGI_QUARTER_TURN ? INT_MAX : -INT_MAX;
    edge.x.value = edge.top ? 0 : x;
    edge.x.steps = edge.top ? (unsigned)edge.top : 1;
    vtgi_ramp_start(&edge.x, x, edge.x.steps >> 1, (unsigned)my->first);
    *result = edge;
}

/* A pie covers its own arc, even where rounding puts that outside the rays. */
static void cover_arc(VTGI_JOB_AND(const vtgx_box *arc))
{
    VTGI_LOCAL int from;

    from = my->from;
    /* Mostly the run has all of this side's rim already. */
    if (my->to != my->reach[0] || my->reach[1] < from) {
        VTGI_COPY_CORNERS(&my->arc, arc);
        if (find_rim(VTGI_MINE)) {
            if (my->to < from || my->low < from)
                my->from = my->low;
            if (my->to < from || my->to < my->high)
                my->to = my->high;
        }
    }
    /* Ready for the other side. */
    from = my->from;
    my->from = -my->to;
    my->to = -from;
}

static void put_pie(VTGI_JOB)
{
    VTGI_LOCAL ray right, left;
    VTGI_LOCAL vtgx_box right_arc, left_arc;

    aim(VTGI_MINE_AND(&right));
    find_arc(VTGI_MINE);
    right_arc = my->arc;
    mirror_angles(VTGI_MINE);
    aim(VTGI_MINE_AND(&left));
    find_arc(VTGI_MINE);
    left_arc = my->arc;
    for (go_to_row(VTGI_MINE_AND(my->first));; ++my->reach, ++my->rise) {
        my->to = right.top < my->rise ? right.beyond : vtgi_ramp_step(&right.x);
        my->from = -(left.top < my->rise ? left.beyond : vtgi_ramp_step(&left.x));
        my->high = *my->reach;
        if (my->high < my->to)
            my->to = my->high;
        my->low = -my->high;
        if (my->from < my->low)
            my->from = my->low;
        cover_arc(VTGI_MINE_AND(&right_arc));
        cover_arc(VTGI_MINE_AND(&left_arc));
        my->low = my->from;
        my->high = my->to;
        put_run(VTGI_MINE_AND(my->rise));
        if (my->rise == my->last)
            return;
    }
}

#if !VTGI_FOR_SIZE
/* For solid rows that the clip box does not cut. */
static void put_whole_rows(VTGI_JOB)
{
    VTGI_LOCAL int way;
    VTGI_LOCAL uint8_t left;

    way = 1;
    if (my->lower) {
        way = -1;
        my->rise = -my->rise;
    }
    my->run.y0 = my->oval.y + my->rise;
    for (left = (uint8_t)(my->last - my->first + 1); left; --left) {
        my->high = *my->reach;
        my->run.x0 = my->oval.x - my->high;
        my->run.x1 = my->oval.x + my->high;
        my->run.y1 = my->run.y0;
        vtgi_put_solid_box(g, &my->run);
        my->run.y0 += way;
        ++my->reach;
    }
}
#endif

static void put_half_disc(VTGI_JOB)
{
    go_to_row(VTGI_MINE_AND(my->first));
#if !VTGI_FOR_SIZE
    if (!my->oval.pattern && my->view.x1 == my->oval.radius_x && my->view.x0 == -my->view.x1) {
        put_whole_rows(VTGI_MINE);
        return;
    }
#endif
    for (;; ++my->reach, ++my->rise) {
        my->high = *my->reach;
        my->low = -my->high;
        put_run(VTGI_MINE_AND(my->rise));
        if (my->rise == my->last)
            return;
    }
}

/* A whole ellipse touches each pixel once; the halves of a part share the middle row. */
static void put_half(VTGI_JOB)
{
    my->first = my->view.y0;
    my->last = my->view.y1;
    if (my->lower) {
        mirror_angles(VTGI_MINE);
        my->first = -my->view.y1;
        my->last = -my->view.y0;
        if (my->first < 1 && my->oval.sweep == VTGI_FULL_TURN)
            my->first = 1;
    }
    if (my->first < my->nearest)
        my->first = my->nearest;
    if (my->farthest < my->last)
        my->last = my->farthest;
    if (my->last < my->first)
        return;
    if (!my->oval.filled)
        put_outline(VTGI_MINE);
    else if (my->start > 0 || my->end < VTGI_HALF_TURN)
        put_pie(VTGI_MINE);
    else
        put_half_disc(VTGI_MINE);
}

static void put_halves(VTGI_JOB)
{
    VTGI_LOCAL int start;

    start = my->oval.sweep == VTGI_FULL_TURN ? 0 : my->oval.start;
    for (my->lower = 0; (my->end = start + my->oval.sweep) > 0; my->lower ^= 1) {
        my->start = start;
        if (start < VTGI_HALF_TURN)
            put_half(VTGI_MINE);
        start -= VTGI_HALF_TURN;
    }
}

void vtgi_oval_rows(VTGI_CONTEXT, const void *figure)
{
    int reaches[ROWS_AT_A_TIME + 1];
    VTGI_LOCAL int top;
    VTGI_NEW_JOB;

    memcpy(&my->oval, figure, sizeof my->oval);
    vtgi_oval_bounds(&my->oval, &my->view);
    if (!vtgi_box_cut(&my->view, &g->clip))
        return;
    my->view.x0 -= my->oval.x;
    my->view.x1 -= my->oval.x;
    my->view.y0 -= my->oval.y;
    my->view.y1 -= my->oval.y;
    my->nearest = my->view.y0;
    top = my->view.y1;
    if (top < -my->nearest) {
        top = -my->nearest;
        my->nearest = -my->view.y1;
    }
    if (my->nearest < 0)
        my->nearest = 0;
    my->reaches = reaches;
    for (;; my->nearest += ROWS_AT_A_TIME) {
        my->farthest = top;
        if (top - my->nearest >= ROWS_AT_A_TIME)
            my->farthest = my->nearest + (ROWS_AT_A_TIME - 1);
        vtgi_oval_reaches(g, &my->oval, (unsigned)my->nearest, reaches,
                          (uint8_t)(my->farthest - my->nearest + 2));
        put_halves(VTGI_MINE);
        if (my->farthest == top)
            return;
    }
}
