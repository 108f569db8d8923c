/* An ellipse as a chain of lines: for boards that draw vectors, and for dashes and widths. */
#include "core/context/job.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/math/ramp.h"
#include "core/oval/oval.h"

VTGI_HOT;

/* A chord of this many tenths of a degree, over the root of the radius, sags by 0.3 pixels. */
#define CHORD_FACTOR 888
#define TENTHS_IN_A_RADIAN 573
#define EDGE_MARGIN 2
#define MOST_MIRRORED 24

struct job {
    vtgx_oval oval;
    unsigned radius;
    vtgi_ramp sweep;      /* its value is the angle of the next corner, from oval.start */
    int angle, drawn;     /* of the last corner, and up to which all is drawn */
    vtgx_point offset;    /* of the last corner from the centre */
    vtgx_point points[3]; /* the last three corners */
    vtgx_box inner;       /* chords within this are drawn */
    uint8_t near_edge;    /* some may not be */
    /* A whole ellipse keeps the corners of its first quarter, and goes to and fro through them. */
    vtgx_point *quarter, *corner, *quarter_end;
    uint8_t quarters_done;
};
VTGI_JOB_STORAGE;

static void count_chords(VTGI_JOB)
{
    VTGI_LOCAL unsigned left, odd;

    my->radius = (unsigned)my->oval.radius_x;
    if (my->radius < (unsigned)my->oval.radius_y)
        my->radius = (unsigned)my->oval.radius_y;
    left = g->info.dot == 1 ? my->radius : my->radius / g->info.dot;
    for (odd = 1; left >= odd && odd < 2 * CHORD_FACTOR; odd += 2)
        left -= odd;
    left = CHORD_FACTOR / ((odd + 1) >> 1);
    /* Four to a whole ellipse at a time keeps it symmetrical. */
    my->sweep.steps = (unsigned)my->oval.sweep;
    if (left)
        my->sweep.steps = (my->sweep.steps / left | 3) + 1;
    my->sweep.value = 0;
    vtgi_ramp_start(&my->sweep, my->oval.sweep, my->sweep.steps >> 1, 0);
}

static void find_offset(VTGI_JOB)
{
    my->offset.x = vtgi_cosine(my->oval.radius_x, my->oval.start + my->angle);
    my->offset.y = vtgi_sine(my->oval.radius_y, my->oval.start + my->angle);
}

static void next_offset(VTGI_JOB)
{
    if (!my->quarters_done) {
        find_offset(VTGI_MINE);
        if (!my->quarter)
            return;
        *my->corner = my->offset;
    } else {
        my->offset.x = my->quarters_done == 3 ? my->corner->x : -my->corner->x;
        my->offset.y = my->quarters_done == 1 ? my->corner->y : -my->corner->y;
    }
    if (my->corner == (my->quarters_done & 1 ? my->quarter : my->quarter_end))
        ++my->quarters_done;
    if (my->quarters_done & 1)
        --my->corner;
    else
        ++my->corner;
}

static void next_corner(VTGI_JOB)
{
    my->angle = vtgi_ramp_step(&my->sweep);
    next_offset(VTGI_MINE);
    my->points[0].x = my->points[1].x;
    my->points[0].y = my->points[1].y;
    my->points[1].x = my->points[2].x;
    my->points[1].y = my->points[2].y;
    my->points[2].x = vtgi_add(my->oval.x, my->offset.x);
    my->points[2].y = vtgi_add(my->oval.y, my->offset.y);
}

/* Draws the reference's pixels from my->drawn to an angle, and about one more at each end. */
static void draw_exactly(VTGI_JOB_AND(int to))
{
    VTGI_LOCAL vtgx_oval part;
    VTGI_LOCAL int pixel;

    if (my->drawn == to)
        return;
    part = my->oval;
    pixel = (int)(TENTHS_IN_A_RADIAN / (my->radius + 1)) + 1;
    if (to + pixel < part.sweep)
        part.sweep = to + pixel;
    my->drawn -= pixel;
    if (my->drawn >= 0) {
        part.start = vtgi_angle(part.start + my->drawn);
        part.sweep -= my->drawn;
    }
    vtgi_oval_rows(g, &part);
}

/*
 * Where the rim grazes an edge of the clip box, a chord may show while the rim itself is cut off.
 * Thin solid chords therefore give way to the reference's pixels there.
 */
static void find_inner_box(VTGI_JOB)
{
    VTGI_LOCAL vtgx_box bounds;
    VTGI_LOCAL vtgx_point corners[2];

    if (g->core.dashed || g->core.wide)
        return;
    my->inner.x0 = g->clip.x0 + EDGE_MARGIN;
    my->inner.y0 = g->clip.y0 + EDGE_MARGIN;
    my->inner.x1 = g->clip.x1 - EDGE_MARGIN;
    my->inner.y1 = g->clip.y1 - EDGE_MARGIN;
    if ((my->inner.x1 | my->inner.y1) < 0)
        my->inner.x1 = my->inner.y1 = 0;
    vtgi_oval_bounds(&my->oval, &bounds);
    VTGI_COPY_CORNERS(corners, &bounds);
    my->near_edge = vtgi_count_visible(&my->inner, corners, 2) != 2;
}

static void draw_chord(VTGI_JOB)
{
    VTGI_LOCAL int from;

    from = my->angle;
    next_corner(VTGI_MINE);
    if (my->near_edge) {
        if (vtgi_count_visible(&my->inner, my->points + 1, 2) != 2)
            return;
        draw_exactly(VTGI_MINE_AND(from));
    }
    if (g->core.wide)
        g->core.wide(g, my->points + 1, from ? VTGI_AFTER_JOINT : 0);
    else
        vtgi_thin_line(g, my->points + 1, 0);
    my->drawn = my->angle;
}

void vtgi_oval_chords(VTGI_CONTEXT, const void *figure)
{
    vtgx_point quarter[MOST_MIRRORED + 1];
    VTGI_LOCAL unsigned chords;
    VTGI_NEW_JOB;

    memset(my, 0, sizeof my);
    memcpy(&my->oval, figure, sizeof my->oval);
    count_chords(VTGI_MINE);
    chords = my->sweep.steps;
    if (my->oval.sweep == VTGI_FULL_TURN && !my->oval.start && chords < 4 * MOST_MIRRORED + 1) {
        my->corner = my->quarter = quarter;
        my->quarter_end = my->quarter + (chords >> 2);
    }
    find_inner_box(VTGI_MINE);
    next_corner(VTGI_MINE);
    do
        draw_chord(VTGI_MINE);
    while (--chords);
    draw_exactly(VTGI_MINE_AND(my->angle));
}
