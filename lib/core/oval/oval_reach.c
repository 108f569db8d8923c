/*
 * The widths of an ellipse's rows. Stretched onto the circle, a row lies at the height
 * whole + part / height, and the square of that is taken as whole^2 + (2 whole + 1) part / height.
 * Any row can be found with a root. From there the next ones follow by addition.
 */
#include "core/context/job.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"
#include "core/oval/rim.h"

VTGI_HOT;

/* Within these a walk fits 16 bits. A flatter ellipse takes more steps a row than a root costs. */
#define LARGEST_WALKED 1024
#define FLATTEST_WALKED 8

struct job {
    unsigned radius, width, height; /* rx, 2 rx + 1 and 2 ry + 1 */
    unsigned rise, whole, part;
    unsigned extra; /* (2 whole + 1) part / height */
    unsigned reach;
};
VTGI_JOB_STORAGE;

/* Works out row my->rise, which reaches no further than my->reach. */
static void find_row(VTGI_JOB)
{
    VTGI_LOCAL unsigned gap, sum, rest;

    my->whole = my->part = my->extra = 0;
    if (!my->rise)
        return;
    my->whole = vtgi_muldiv(my->rise, my->width, 0, my->height);
    my->part = my->rise * my->width - my->whole * my->height;
    my->extra = vtgi_muldiv(2 * my->whole + 1, my->part, 0, my->height);
    /* The root of r^2 + r - 1 - whole^2 - extra, arranged so that no term is negative. */
    gap = my->radius - my->whole;
    sum = my->radius + my->whole;
    rest = my->radius + ~my->extra;
    if (my->extra >= my->radius) {
        if (!gap)
            my->reach = 0;
        --gap;
        rest += sum;
    }
    my->reach = vtgi_square_root(gap, sum, rest, my->reach);
}

#if !VTGI_FOR_SIZE
#if VTGI_SMALL_MACHINE
vtgi_rim rim[1];
#define start_walk(...) start_walk()
#endif

static void start_walk(VTGI_JOB_AND(vtgi_rim *rim))
{
    rim->height = (int)my->height;
    rim->stride = (int)my->width;
    for (rim->steps = 0; (unsigned)rim->stride >= my->height; ++rim->steps)
        rim->stride -= rim->height;
    rim->part = (int)my->part;
    rim->up = (int)(2 * my->whole + 1);
    rim->across = (int)(2 * my->reach) - 1;
    rim->room = (int)my->radius - 1;
    rim->spare = rim->height - 1;
    rim->pace = 0;
    rim->pace_rest = rim->stride - rim->height;
    if (!my->rise)
        return;
    rim->room += (int)((my->radius - my->whole) * (my->radius + my->whole) - my->reach * my->reach -
                       my->extra);
    rim->spare -= (int)((unsigned)rim->up * my->part - my->extra * my->height);
    rim->pace = (int)vtgi_muldiv((unsigned)rim->up, (unsigned)rim->stride, 0, my->height);
    rim->pace_rest =
        (int)((unsigned)rim->up * (unsigned)rim->stride - ((unsigned)rim->pace + 1) * my->height);
}
#endif

void vtgi_oval_reaches(VTGI_CONTEXT, const vtgx_oval *oval, unsigned rise, int *reaches,
                       uint8_t count)
{
    VTGI_LOCAL unsigned top;
    VTGI_LOCAL int *next;
    VTGI_LOCAL uint8_t left;
#if !VTGI_FOR_SIZE
    VTGI_LOCAL uint8_t walks;
#endif
#if !VTGI_SMALL_MACHINE
    vtgi_rim rim[1];
#endif
    VTGI_NEW_JOB;

    next = reaches;
    left = count;
    top = (unsigned)oval->radius_y;
    my->reach = my->radius = (unsigned)oval->radius_x;
    my->width = 2 * my->radius + 1;
    my->height = 2 * top + 1;
    my->rise = rise;
    find_row(VTGI_MINE);
#if !VTGI_FOR_SIZE
    walks = (my->radius | top) < LARGEST_WALKED && top >= my->radius / FLATTEST_WALKED;
    if (walks)
        start_walk(VTGI_MINE_AND(rim));
#endif
    for (;;) {
        *next = (int)my->reach;
        if (!--left)
            return;
        ++next;
        ++my->rise;
        if (top < my->rise)
            my->reach = UINT_MAX;
#if !VTGI_FOR_SIZE
        else if (walks)
            my->reach = (unsigned)vtgi_walk_rim(rim);
#endif
        else
            find_row(VTGI_MINE);
    }
}
