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
    unsigned radius, chords;
    uint8_t symmetrical;
    vtgx_point *quarter;
    vtgi_ramp sweep;      /* its value is the angle of the next corner, from oval.start */
    int angle, drawn;     /* of the last corner, and up to which all is drawn */
    vtgx_point points[3]; /* the last three corners */
    uint8_t near_edge;    /* the rim comes near an edge of the clip box, or crosses it */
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

static void next_corner(VTGI_JOB)
{
    VTGI_LOCAL int angle;
    VTGI_LOCAL uint8_t is_tie;

    /* An angle halfway between two tenths goes the way that its mirror image does. */
    is_tie = my->symmetrical && my->sweep.spare + 1 == my->sweep.steps;
    my->angle = vtgi_ramp_step(&my->sweep);
    if (is_tie && ((unsigned)my->angle / VTGI_QUARTER_TURN & 1))
        --my->angle;
    my->points[0].x = my->points[1].x;
    my->points[0].y = my->points[1].y;
    my->points[1].x = my->points[2].x;
    my->points[1].y = my->points[2].y;
    angle = my->oval.start + my->angle;
    my->points[2].x = vtgi_add(my->oval.x, vtgi_sine(my->oval.radius_x, angle + VTGI_QUARTER_TURN));
    my->points[2].y = vtgi_add(my->oval.y, vtgi_sine(my->oval.radius_y, angle));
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
static uint8_t is_well_inside(VTGI_JOB_AND(const void *corners))
{
    VTGI_LOCAL vtgx_box box;

    VTGI_COPY_CORNERS(&box, corners);
    if (!vtgi_box_visible(g, &box))
        return 0;
    vtgi_box_order(&box);
    box.x0 -= EDGE_MARGIN;
    box.y0 -= EDGE_MARGIN;
    box.x1 += EDGE_MARGIN;
    box.y1 += EDGE_MARGIN;
    return vtgi_box_visible(g, &box);
}

static void draw_chord(VTGI_JOB)
{
    VTGI_LOCAL int from;

    from = my->angle;
    next_corner(VTGI_MINE);
    if (my->near_edge) {
        if (!is_well_inside(VTGI_MINE_AND(my->points + 1)))
            return;
        draw_exactly(VTGI_MINE_AND(from));
    }
    if (g->core.wide)
        g->core.wide(g, my->points + 1, from ? VTGI_AFTER_JOINT : 0);
    else
        vtgi_thin_line(g, my->points + 1, 0);
    my->drawn = my->angle;
}

#if !VTGI_FOR_SIZE
/* Mirrors the corners of one quarter into those of the next, in their new order. */
static void mirror_quarter(VTGI_JOB_AND(uint8_t upright))
{
    VTGI_LOCAL vtgx_point *first, *last;
    VTGI_LOCAL vtgx_point one, other;
    VTGI_LOCAL int axis;

    axis = upright ? my->oval.y : my->oval.x;
    axis += axis;
    for (first = my->quarter, last = first + my->chords; last >= first; ++first, --last) {
        one.x = first->x;
        one.y = first->y;
        other.x = last->x;
        other.y = last->y;
        if (upright) {
            one.y = axis - one.y;
            other.y = axis - other.y;
        } else {
            one.x = axis - one.x;
            other.x = axis - other.x;
        }
        first->x = other.x;
        first->y = other.y;
        last->x = one.x;
        last->y = one.y;
    }
}

/* A whole ellipse that shows whole needs the sines of one quarter only. */
static void draw_by_quarters(VTGI_JOB)
{
    vtgx_point quarter[MOST_MIRRORED + 1];
    VTGI_LOCAL vtgx_point *corner;
    VTGI_LOCAL unsigned chord;
    VTGI_LOCAL uint8_t done;

    my->quarter = quarter;
    my->chords >>= 2;
    for (corner = my->quarter, chord = 0; chord <= my->chords; ++corner, ++chord) {
        next_corner(VTGI_MINE);
        memcpy(corner, my->points + 2, sizeof *corner);
    }
    for (done = 0;; ++done) {
        chord = 0;
        if (VTGI_PLAIN_LINES(g))
            chord = (unsigned)g->driver->path(g, my->quarter, (int)my->chords);
        for (; chord < my->chords; ++chord)
            vtgi_thin_line(g, my->quarter + chord, 0);
        if (done == 3)
            return;
        mirror_quarter(VTGI_MINE_AND(done & 1));
    }
}
#endif

void vtgi_oval_chords(VTGI_CONTEXT, const void *figure)
{
    VTGI_LOCAL vtgx_box bounds;
    VTGI_NEW_JOB;

    memset(my, 0, sizeof my);
    memcpy(&my->oval, figure, sizeof my->oval);
    count_chords(VTGI_MINE);
    my->chords = my->sweep.steps;
    if (!g->core.dashed && !g->core.wide) {
        vtgi_oval_bounds(&my->oval, &bounds);
        if (!is_well_inside(VTGI_MINE_AND(&bounds)))
            my->near_edge = 1;
        else if (my->oval.sweep == VTGI_FULL_TURN && !my->oval.start)
            my->symmetrical = my->chords <= 4 * MOST_MIRRORED;
    }
#if !VTGI_FOR_SIZE
    if (my->symmetrical) {
        draw_by_quarters(VTGI_MINE);
        return;
    }
#endif
    next_corner(VTGI_MINE);
    /* Not `while (--chords)`, of which cc65 tests only the low byte. */
    for (; my->chords; --my->chords)
        draw_chord(VTGI_MINE);
    draw_exactly(VTGI_MINE_AND(my->angle));
}
