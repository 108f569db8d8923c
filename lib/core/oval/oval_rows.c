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

/* One side of a pie in the upper half, as if it were the right one. */
typedef struct side {
    vtgi_ramp ray;
    int top;    /* the rise at which the ray meets the rim */
    int beyond; /* where it lies in the rows above: outside, on its own side */
    vtgx_box arc;
} side;

struct job {
    vtgx_oval oval;
    vtgx_box view; /* what shows of it, counted from the centre */

    const int *reaches; /* of the rises from `nearest` to one past `farthest` */
    int nearest, farthest;

    uint8_t lower;   /* the half being drawn, */
    int first, last; /* its visible rises */
    int start, end;  /* and its angles, which may lie outside it */
    side side;       /* `arc` is the part of its outline between the angles: reaches and rises */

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
#if !VTGI_FOR_SIZE
    if (!my->oval.pattern)
        vtgi_put_solid_box(g, &my->run);
    else
#endif
        vtgi_fill(g, &my->run, my->oval.pattern);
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
    VTGI_LOCAL int lean;

    my->low = vtgi_cosine(my->oval.radius_x, angle);
    my->high = vtgi_sine(my->oval.radius_y, angle);
    lean = vtgi_sine(my->oval.radius_x, angle) - vtgi_cosine(my->oval.radius_y, angle);
    if (!lean)
        lean = my->oval.radius_x - my->oval.radius_y;
    return lean < 0;
}

/*
 * Finds my->side.arc for the right side. An end is cut across the rim, by its row where the rim is
 * steep and by its column where it is flat. The other cut gives a pixel's way, or rounding would
 * move the end of a narrow ellipse a long way along it.
 */
static void find_arc(VTGI_JOB)
{
    uint8_t steep = 0;

    my->side.arc.x0 = my->side.arc.y0 = 0;
    my->side.arc.x1 = my->side.arc.y1 = INT_MAX;
    if (my->start >= VTGI_QUARTER_TURN) {
        my->side.arc.y1 = -1;
        return;
    }
    if (my->start > 0) {
        steep = find_end(VTGI_MINE_AND(my->start));
        my->side.arc.x1 = vtgi_add(my->low, steep);
        my->side.arc.y0 = my->high + (steep - 1);
    }
    if (my->end < VTGI_QUARTER_TURN) {
        /* Cuts of both kinds could leave nothing of an arc that is hardly a column wide. */
        if (find_end(VTGI_MINE_AND(my->end)))
            steep = 1;
        else if (my->side.arc.x1 - my->low > 2)
            steep = 0;
        my->side.arc.x0 = my->low - steep;
        my->side.arc.y1 = vtgi_add(my->high, 1 - steep);
    }
}

/* Sets my->low and my->high to the part of my->side.arc in this row; 0 if there is none. */
static uint8_t find_rim(VTGI_JOB)
{
    if (my->rise < my->side.arc.y0 || my->side.arc.y1 < my->rise)
        return 0;
    my->high = my->reach[0];
    my->low = my->reach[1];
    if (my->low < my->high)
        ++my->low;
    if (my->low < my->side.arc.x0)
        my->low = my->side.arc.x0;
    if (my->side.arc.x1 < my->high)
        my->high = my->side.arc.x1;
    return my->high >= my->low;
}

/* Single pixels above one another go as one run. */
static void put_side(VTGI_JOB_AND(uint8_t left))
{
    VTGI_LOCAL int bottom;

    find_arc(VTGI_MINE);
    go_to_row(VTGI_MINE_AND(my->first));
    for (--my->rise; my->rise < my->last; ++my->reach) {
        bottom = ++my->rise;
        if (!find_rim(VTGI_MINE))
            continue;
#if !VTGI_FOR_SIZE
        while (my->rise < my->last && my->rise < my->side.arc.y1 && my->reach[1] == *my->reach &&
               my->reach[2] >= my->high - 1 && my->high == *my->reach) {
            ++my->reach;
            ++my->rise;
        }
#endif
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

/* Works out the side where my->start is, and turns to the other. */
static void aim(VTGI_JOB_AND(side *result))
{
    VTGI_LOCAL int angle, x;

    find_arc(VTGI_MINE);
    angle = my->start < 0 ? 0 : my->start;
    x = vtgi_cosine(my->oval.radius_x, angle);
    my->side.top = vtgi_sine(my->oval.radius_y, angle);
    my->side.beyond = angle < VTGI_QUARTER_TURN ? INT_MAX : -INT_MAX;
    my->side.ray.value = 0;
    my->side.ray.steps = (unsigned)my->side.top;
    if (!my->side.top) {
        my->side.ray.value = x;
        ++my->side.ray.steps;
    }
    vtgi_ramp_start(&my->side.ray, x, my->side.ray.steps >> 1, (unsigned)my->first);
    memcpy(result, &my->side, sizeof my->side);
    mirror_angles(VTGI_MINE);
}

/* Where the row ends on one side. */
static int follow_ray(VTGI_JOB_AND(side *followed))
{
    VTGI_LOCAL int x;

    x = followed->top;
    x = x < my->rise ? followed->beyond : vtgi_ramp_step(&followed->ray);
    my->high = *my->reach;
    return my->high < x ? my->high : x;
}

/* A pie covers its own arc, even where rounding puts that outside the rays. */
static void cover_arc(VTGI_JOB_AND(const vtgx_box *arc))
{
    VTGI_LOCAL int from;

    from = my->from;
#if !VTGI_FOR_SIZE
    /* Mostly the run has all of this side's rim already. */
    if (my->to != my->reach[0] || my->reach[1] < from)
#endif
    {
        VTGI_COPY_CORNERS(&my->side.arc, arc);
        if (find_rim(VTGI_MINE)) {
            if (my->to < from)
                my->from = my->to = my->low;
            if (my->low < my->from)
                my->from = my->low;
            if (my->to < my->high)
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
    VTGI_LOCAL side right, left;

    aim(VTGI_MINE_AND(&right));
    aim(VTGI_MINE_AND(&left));
    for (go_to_row(VTGI_MINE_AND(my->first));; ++my->reach, ++my->rise) {
        my->to = follow_ray(VTGI_MINE_AND(&right));
        my->from = -follow_ray(VTGI_MINE_AND(&left));
        cover_arc(VTGI_MINE_AND(&right.arc));
        cover_arc(VTGI_MINE_AND(&left.arc));
        my->low = my->from;
        my->high = my->to;
        put_run(VTGI_MINE_AND(my->rise));
        if (my->rise == my->last)
            return;
    }
}

#if !VTGI_FOR_SIZE
/* From the bottom up, which saves a terminal's pen the moves between neighbouring rows. */
static void put_half_disc(VTGI_JOB)
{
    VTGI_LOCAL int way;
    VTGI_LOCAL uint8_t left, uncut;

    uncut =
        my->oval.pattern == NULL && my->view.x1 == my->oval.radius_x && my->view.x0 == -my->view.x1;
    way = my->lower ? -1 : 1;
    go_to_row(VTGI_MINE_AND(my->lower ? my->last : my->first));
    my->run.y0 = my->oval.y + (my->lower ? -my->rise : my->rise);
    for (left = (uint8_t)(my->last - my->first + 1);; --left, my->reach += way) {
        my->high = *my->reach;
        if (uncut) {
            my->run.x0 = my->oval.x - my->high;
            my->run.x1 = my->oval.x + my->high;
            my->run.y1 = my->run.y0;
            vtgi_put_solid_box(g, &my->run);
            ++my->run.y0;
        } else {
            my->low = -my->high;
            put_run(VTGI_MINE_AND(my->rise));
        }
        if (left == 1)
            return;
        my->rise += way;
    }
}
#endif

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
#if !VTGI_FOR_SIZE
    else if (my->start < 1 && my->end >= VTGI_HALF_TURN)
        put_half_disc(VTGI_MINE);
#endif
    else
        put_pie(VTGI_MINE);
}

static void put_halves(VTGI_JOB)
{
    VTGI_LOCAL int start;

    start = my->oval.start;
    my->lower = 0;
    if (my->oval.sweep == VTGI_FULL_TURN) {
        start = 0;
        my->lower = 1;
    }
    for (; (my->end = start + my->oval.sweep) > 0; my->lower ^= 1) {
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
