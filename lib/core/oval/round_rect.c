/* Rectangles whose corners are the quarters of a circle. */
#include "core/context/job.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/oval/oval.h"
#include "core/window/window.h"

#define ROWS_AT_A_TIME 32

typedef struct rounded {
    vtgx_box box, centers; /* of the corners' circles */
    vtgx_oval corner;
} rounded;

struct job {
    rounded shape;
    int reaches[ROWS_AT_A_TIME + 1];
    vtgx_box part;
};
VTGI_JOB_STORAGE;

/* Cuts the radius down to half the shorter side. */
static void place_corners(VTGI_JOB_AND(int radius))
{
    VTGI_LOCAL vtgx_point radii, most;

    most.x = (int)(vtgi_distance(my->shape.box.x0, my->shape.box.x1) >> 1);
    most.y = (int)(vtgi_distance(my->shape.box.y0, my->shape.box.y1) >> 1);
    radii.x = radius;
    radii.y = 0;
    vtgi_map_size(g, &radii);
    if (most.x < radii.x)
        radii.x = most.x;
    radii.y = vtgi_upright(g, radii.x);
    if (most.y < radii.y) {
        radii.y = most.y;
        most.y = vtgi_level(g, most.y);
        if (most.y < radii.x)
            radii.x = most.y;
    }
    memset(&my->shape.corner, 0, sizeof my->shape.corner);
    my->shape.corner.radius_x = radii.x;
    my->shape.corner.radius_y = radii.y;
    my->shape.centers.x0 = my->shape.box.x0 + radii.x;
    my->shape.centers.y0 = my->shape.box.y0 + radii.y;
    my->shape.centers.x1 = my->shape.box.x1 - radii.x;
    my->shape.centers.y1 = my->shape.box.y1 - radii.y;
}

static void fill_part(VTGI_JOB)
{
    VTGI_LOCAL vtgx_box box;

    box = my->part;
    vtgi_fill(g, &box, my->shape.corner.pattern);
}

/* The rows from my->part.y0 to y1, given their reach and that of the next row outwards. */
static void put_rows(VTGI_JOB_AND(const int *reach))
{
    VTGI_LOCAL int outer, inner;

    outer = reach[0];
    inner = reach[1] < outer ? reach[1] + 1 : outer;
    my->part.x0 = my->shape.centers.x0 - outer;
    if (!my->shape.corner.filled && reach[1] >= 0 &&
        my->shape.centers.x0 - inner != my->shape.centers.x1 + inner) {
        my->part.x1 = my->shape.centers.x0 - inner;
        fill_part(VTGI_MINE);
        my->part.x0 = my->shape.centers.x1 + inner;
    }
    my->part.x1 = my->shape.centers.x1 + outer;
    fill_part(VTGI_MINE);
}

/* The visible rows from the upper or the lower centres outwards. */
static void put_end(VTGI_JOB_AND(uint8_t upper))
{
    VTGI_LOCAL vtgx_box rows;
    VTGI_LOCAL int center, left;
    VTGI_LOCAL uint8_t row;

    rows = my->shape.box;
    if (upper) {
        rows.y0 = center = my->shape.centers.y1;
    } else {
        rows.y1 = center = my->shape.centers.y0;
        if (center == my->shape.centers.y1)
            rows.y1 = vtgi_add(center, -1);
    }
    if (!vtgi_box_cut(&rows, &g->clip))
        return;
    my->part.y0 = upper ? rows.y0 : rows.y1;
    row = ROWS_AT_A_TIME;
    for (left = rows.y1 - rows.y0; left >= 0; --left, ++row) {
        if (row == ROWS_AT_A_TIME) {
            row = 0;
            vtgi_oval_reaches(g, &my->shape.corner, vtgi_distance(center, my->part.y0), my->reaches,
                              ROWS_AT_A_TIME + 1);
        }
        my->part.y1 = my->part.y0;
        put_rows(VTGI_MINE_AND(my->reaches + row));
        my->part.y0 += upper ? 1 : -1;
    }
}

/* The reference's pixels, each once. */
static void paint_rows(VTGI_CONTEXT, const void *figure)
{
    VTGI_NEW_JOB;

    memcpy(&my->shape, figure, sizeof my->shape);
    put_end(VTGI_MINE_AND(0));
    if (vtgi_distance(my->shape.centers.y0, my->shape.centers.y1) > 1) {
        my->part.y0 = my->shape.centers.y0 + 1;
        my->part.y1 = my->shape.centers.y1 - 1;
        my->reaches[0] = my->reaches[1] = my->shape.corner.radius_x;
        put_rows(VTGI_MINE_AND(my->reaches));
    }
    put_end(VTGI_MINE_AND(1));
}

/* Anticlockwise from the right side's top, so that dashes run on all the way round. */
static void paint_path(VTGI_CONTEXT, const void *figure)
{
    VTGI_LOCAL rounded shape;
    VTGI_LOCAL vtgx_point ends[2];
    VTGI_LOCAL uint8_t quarter;

    memcpy(&shape, figure, sizeof shape);
    g->core.phase = 0;
    shape.corner.sweep = VTGI_QUARTER_TURN;
    shape.corner.x = shape.centers.x1;
    shape.corner.y = shape.centers.y1;
    for (quarter = 0; quarter < 4; ++quarter, shape.corner.start += VTGI_QUARTER_TURN) {
        vtgi_oval_chords(g, &shape.corner);
        if (quarter & 1) {
            ends[0].x = ends[1].x = quarter == 1 ? shape.box.x0 : shape.box.x1;
            ends[0].y = shape.corner.y;
            ends[1].y = shape.corner.y = quarter == 1 ? shape.centers.y0 : shape.centers.y1;
        } else {
            ends[0].y = ends[1].y = quarter ? shape.box.y0 : shape.box.y1;
            ends[0].x = shape.corner.x;
            ends[1].x = shape.corner.x = quarter ? shape.centers.x1 : shape.centers.x0;
        }
        vtgi_stroke(g, ends);
    }
}

#if !VTGI_SMALL_MACHINE
static void hatch(VTGI_JOB)
{
    vtgi_masked masked;

    masked.bounds = my->shape.box;
    masked.paint = paint_rows;
    masked.figure = &my->shape;
    masked.pattern = my->shape.corner.pattern;
    my->shape.corner.pattern = NULL;
    vtgi_paint_masked(g, &masked);
}
#endif

static void draw(VTGI_CONTEXT, const vtgx_box *box, int radius, uint8_t filled)
{
    VTGI_LOCAL rounded shape;
    VTGI_NEW_JOB;

    if (radius < 0) {
        vtgi_bad_argument(g, "negative radius");
        return;
    }
    my->shape.box = *box;
    place_corners(VTGI_MINE_AND(radius));
    my->shape.corner.filled = filled;
    my->shape.corner.pattern = filled ? VTGI_FILL_PATTERN(g) : NULL;
#if !VTGI_SMALL_MACHINE
    if (my->shape.corner.pattern && vtgi_hatches_by_strokes(g)) {
        hatch(VTGI_MINE);
        return;
    }
#endif
    shape = my->shape;
    if (!filled && (g->core.dashed || g->core.wide))
        vtgi_paint_once(g, paint_path, &shape);
    else
        paint_rows(g, &shape);
}

void vtgx_round_rect(VTGI_CONTEXT, int x0, int y0, int x1, int y1, int radius)
{
    VTGI_LOCAL vtgx_box box;

    VTGI_ENTER();
    vtgi_map_box(g, &box, x0, y0, x1, y1);
    if (radius)
        draw(g, &box, radius, 0);
    else
        vtgx_rect(g, x0, y0, x1, y1);
}

void vtgx_fill_round_rect(VTGI_CONTEXT, int x0, int y0, int x1, int y1, int radius)
{
    VTGI_LOCAL vtgx_box box;

    VTGI_ENTER();
    vtgi_map_box(g, &box, x0, y0, x1, y1);
    draw(g, &box, radius, 1);
}
