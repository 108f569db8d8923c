/*
 * The widths of an ellipse's rows. Stretched onto the circle, a row lies at the height
 * whole + part / height, and the square of that is taken as whole^2 + (2 whole + 1) part / height.
 * Any row can be found with a root. From there the next ones follow by addition.
 */
#include "core/context/job.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

VTGI_HOT;

/* Within these a walk fits 16 bits. A flatter ellipse takes more steps a row than a root costs. */
#define LARGEST_WALKED 1024
#define FLATTEST_WALKED 8

struct job {
    unsigned radius, width, height; /* rx, 2 rx + 1 and 2 ry + 1 */
    unsigned rise, whole, part;
    unsigned extra; /* (2 whole + 1) part / height */
    unsigned reach;
#if !VTGI_FOR_SIZE
    int room, spare;     /* r^2 + r - 1 less both squares, and 1/heights until it loses another 1 */
    int up, across;      /* 2 whole + 1 and 2 reach - 1: what a square changes by in a step */
    int stride;          /* a row adds this to `part`, */
    uint8_t steps;       /* and this to `whole` */
    int pace, pace_rest; /* up * stride / height, and the remainder less `height` */
    int twice_part;
#endif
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
static void start_walk(VTGI_JOB)
{
    my->stride = (int)my->width;
    for (my->steps = 0; (unsigned)my->stride >= my->height; ++my->steps)
        my->stride -= (int)my->height;
    my->up = (int)(2 * my->whole + 1);
    my->across = (int)(2 * my->reach) - 1;
    my->room = (int)my->radius - 1;
    my->spare = (int)my->height - 1;
    my->pace = 0;
    my->pace_rest = my->stride - (int)my->height;
    if (!my->rise)
        return;
    my->room += (int)((my->radius - my->whole) * (my->radius + my->whole) - my->reach * my->reach -
                      my->extra);
    my->spare -= (int)((unsigned)my->up * my->part - my->extra * my->height);
    my->pace = (int)vtgi_muldiv((unsigned)my->up, (unsigned)my->stride, 0, my->height);
    my->pace_rest =
        (int)((unsigned)my->up * (unsigned)my->stride - ((unsigned)my->pace + 1) * my->height);
}

/* Takes a row's stride, and as many whole steps as go with it. */
static void stretch(VTGI_JOB)
{
    VTGI_LOCAL uint8_t steps;

    steps = my->steps;
    my->room -= my->pace;
    my->spare -= my->pace_rest + (int)my->height;
    my->part += (unsigned)my->stride;
    if (my->part >= my->height) {
        /* The stride has made most of one more step already. */
        my->part -= my->height;
        my->room += my->up;
        ++steps;
    }
    my->twice_part = (int)(2 * my->part);
    for (; steps; --steps) {
        my->room -= my->up;
        my->up += 2;
        my->spare -= my->twice_part;
        my->pace_rest += 2 * my->stride;
    }
    for (; my->spare < 0; --my->room)
        my->spare += (int)my->height;
    for (; my->pace_rest >= 0; ++my->pace)
        my->pace_rest -= (int)my->height;
}

static void walk_to_next_row(VTGI_JOB)
{
    if (my->width == my->height) {
        my->room -= my->up;
        my->up += 2;
    } else {
        stretch(VTGI_MINE);
    }
    for (; my->room < 0 && my->across >= 0; my->across -= 2)
        my->room += my->across;
    my->reach = (unsigned)(my->across + 1) >> 1;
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
        start_walk(VTGI_MINE);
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
            walk_to_next_row(VTGI_MINE);
#endif
        else
            find_row(VTGI_MINE);
    }
}
