/*
 * Wide lines. Most are thin copies side by side, which suits boards that draw vectors. A fat one
 * that slopes is a polygon, since copies would end askew, and so is each dash of a sloping one.
 */
#include "core/context/host_state.h"
#include "core/context/job.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/line/invert.h"
#include "core/line/wide.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/oval/oval.h"
#include "core/window/window.h"

#define WIDEST_WITHOUT_POLYGON 4
#define HALF_A_PIXEL 128
#define UNIT VTGI_DIRECTION_UNIT

struct job {
    vtgi_wide_line line;
    vtgx_point ends[2];
};
VTGI_JOB_STORAGE;

void vtgi_measure_wide_line(const VTGI_CONTEXT, vtgi_wide_line *measured)
{
    VTGI_LOCAL vtgi_wide_line line;
    VTGI_LOCAL unsigned x, y, length;

    line = *measured;
    line.width.x = g->core.line_width * g->info.dot;
    line.width.y = vtgi_upright(g, line.width.x);
    if (!line.width.y)
        line.width.y = 1;
    vtgi_segment_init(&line.segment, line.ends);
    x = UNIT;
    y = line.segment.minor ? vtgi_muldiv(line.segment.minor, UNIT, 0, line.segment.major) : 0;
    if (line.segment.steep) {
        x = y;
        y = UNIT;
    }
    y = (unsigned)vtgi_level(g, (int)y);
    length = vtgi_square_root(y, y, x * x, x < y ? y + (x >> 1) : x + (y >> 1));
    if (!length)
        length = 1;
    line.direction.x = vtgi_scale((int)x, UNIT, length);
    line.direction.y = vtgi_scale((int)y, UNIT, length);
    *measured = line;
}

void vtgi_find_across(const vtgi_wide_line *line, vtgx_point *across)
{
    across->x = vtgi_scale((line->width.x - 1) * line->segment.step_y, line->direction.y, UNIT);
    across->y = vtgi_scale((1 - line->width.y) * line->segment.step_x, line->direction.x, UNIT);
}

/* Halves go away from 0. */
static int half(int whole)
{
    return whole < 0 ? -((1 - whole) >> 1) : (whole + 1) >> 1;
}

static void find_edges(const vtgi_cut *place, vtgx_point *one, vtgx_point *other)
{
    VTGI_LOCAL vtgi_cut cut;

    cut = *place;
    one->x = cut.at.x = vtgi_add(cut.at.x, half(cut.across.x));
    one->y = cut.at.y = vtgi_add(cut.at.y, half(cut.across.y));
    other->x = vtgi_add(cut.at.x, -cut.across.x);
    other->y = vtgi_add(cut.at.y, -cut.across.y);
}

void vtgi_fill_between(VTGI_CONTEXT, const vtgi_cut *cuts)
{
    VTGI_LOCAL vtgx_point corners[4];
    VTGI_LOCAL vtgi_path path;

    find_edges(cuts, corners, corners + 3);
    find_edges(cuts + 1, corners + 1, corners + 2);
    vtgi_path_init(g, &path, corners, 4);
    path.in_pixels = 1;
    vtgi_fill_path(g, &path, NULL);
}

static void draw_copies(VTGI_JOB)
{
    VTGI_LOCAL vtgx_point ends[2];
    VTGI_LOCAL unsigned cosine;
    VTGI_LOCAL int copies, offset;

    copies = my->line.width.y;
    cosine = (unsigned)my->line.direction.x;
    if (my->line.segment.steep) {
        copies = my->line.width.x;
        cosine = (unsigned)my->line.direction.y;
    }
    copies = vtgi_scale(copies, UNIT, (cosine ? cosine : 1) * g->info.dot);
    offset = (copies >> 1) * g->info.dot;
    do {
        VTGI_COPY_CORNERS(ends, my->ends);
        if (my->line.segment.steep) {
            ends[0].x = vtgi_add(ends[0].x, offset);
            ends[1].x = vtgi_add(ends[1].x, offset);
        } else {
            ends[0].y = vtgi_add(ends[0].y, offset);
            ends[1].y = vtgi_add(ends[1].y, offset);
        }
        g->core.phase = my->line.phase;
        vtgi_thin_line(g, ends, 0);
        /* Every other solid copy runs backwards, which saves the pen the way back. */
        if (!g->core.dashed) {
            ends[0] = my->ends[0];
            my->ends[0] = my->ends[1];
            my->ends[1] = ends[0];
        }
        offset -= g->info.dot;
    } while (--copies > 0);
}

static void draw_polygon(VTGI_JOB)
{
    VTGI_LOCAL vtgi_cut cuts[2];

    cuts[0].at = my->ends[0];
    cuts[1].at = my->ends[1];
    vtgi_find_across(&my->line, &cuts[0].across);
    cuts[1].across = cuts[0].across;
    vtgi_fill_between(g, cuts);
}

static void draw_end(VTGI_JOB_AND(const vtgx_point *end))
{
    VTGI_LOCAL vtgx_oval disc;
    VTGI_LOCAL vtgx_box box;

    disc.x = end->x;
    disc.y = end->y;
    disc.radius_x = (my->line.width.x - 1) >> 1;
    disc.radius_y = (my->line.width.y - 1) >> 1;
    if (my->line.joint == VTGI_SQUARE_JOINTS) {
        vtgi_oval_bounds(&disc, &box);
        box.x1 = vtgi_add(disc.x, my->line.width.x >> 1);
        box.y1 = vtgi_add(disc.y, my->line.width.y >> 1);
        vtgi_fill(g, &box, NULL);
    } else if (g->core.line_width > 2) {
        disc.start = 0;
        disc.sweep = VTGI_FULL_TURN;
        disc.pattern = NULL;
        disc.filled = 1;
        vtgi_oval_rows(g, &disc);
    }
}

static void paint_wide_line(VTGI_CONTEXT, const void *figure)
{
    VTGI_NEW_JOB;

    memcpy(&my->line, figure, sizeof my->line);
    VTGI_COPY_CORNERS(my->ends, my->line.ends);
    if (g->core.dashed) {
        if (!my->line.segment.minor)
            draw_copies(VTGI_MINE);
        vtgi_put_wide_dashes(g, &my->line);
        return;
    }
    if (!my->line.segment.minor || g->core.line_width <= WIDEST_WITHOUT_POLYGON)
        draw_copies(VTGI_MINE);
    else
        draw_polygon(VTGI_MINE);
    /* The line before has drawn the joint. */
    if (my->line.joint != VTGI_AFTER_JOINT)
        draw_end(VTGI_MINE_AND(my->line.ends));
    draw_end(VTGI_MINE_AND(my->line.ends + 1));
}

static void draw_wide_line(VTGI_CONTEXT, const vtgx_point *ends, uint8_t joint)
{
    VTGI_LOCAL vtgi_wide_line line;

    line.ends = ends;
    line.joint = joint;
    line.phase = g->core.phase;
    line.phase_rest = joint == VTGI_AFTER_JOINT ? g->core.phase_rest : HALF_A_PIXEL;
    vtgi_measure_wide_line(g, &line);
    VTGI_TELL_FIGURE(g, begin_wide_line(g, ends, joint & VTGI_SQUARE_JOINTS, line.phase));
    vtgi_paint_once(g, paint_wide_line, &line);
    VTGI_TELL_FIGURE(g, end(g));
}

void vtgx_line_width(VTGI_CONTEXT, int dots)
{
    VTGI_ENTER();
    if (dots < 1 || dots > 255) {
        vtgi_bad_argument(g, "line width not in 1-255");
        return;
    }
    g->core.line_width = (uint8_t)dots;
    g->core.wide = dots > 1 ? draw_wide_line : NULL;
}
