/*
 * The dashes of a wide line: measured along it, and cut square. The line's middle is walked pixel
 * by pixel, and each stretch that falls on ink becomes a polygon.
 */
#include "core/context/job.h"
#include "core/line/wide.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

/* The sixteen dots of a dash mask fill 16 bits, so that a place in it wraps round by itself. */
#define DOT_BITS 12
#define ONE (1U << DOT_BITS)

struct job {
    vtgi_wide_line line;
    vtgx_segment rest;    /* what is near enough to show, from the last cut on */
    uint16_t place, pace; /* in the mask: of the next pixel, and from one to the next */
    vtgi_cut cuts[2];
};
VTGI_JOB_STORAGE;

static uint8_t is_inked(VTGI_JOB)
{
    return (uint16_t)(g->core.dash << (uint8_t)(my->place >> DOT_BITS)) >= 0x8000U;
}

static void cut_after(VTGI_JOB_AND(unsigned steps))
{
    vtgx_segment_advance(&my->rest, steps);
    my->cuts[0].at = my->cuts[1].at;
    my->cuts[1].at.x = my->rest.x0;
    my->cuts[1].at.y = my->rest.y0;
}

/* A dash that runs through a joint would gape on the outside. */
static void fill_joint(VTGI_JOB)
{
    VTGI_LOCAL vtgi_wide_line before;

    before = my->line;
    --before.ends;
    vtgi_measure_wide_line(g, &before);
    if (!before.segment.major)
        return;
    vtgi_find_across(&before, &my->cuts[0].across);
    my->cuts[0].at = my->cuts[1].at = *my->line.ends;
    vtgi_fill_between(g, my->cuts);
}

static uint8_t find_visible_part(VTGI_JOB)
{
    VTGI_LOCAL vtgx_box around;
    VTGI_LOCAL int margin;

    /* A dash that the margin cuts short must end out of sight. */
    margin = my->line.width.x + my->line.width.y + 16 * g->info.dot;
    around.x0 = g->clip.x0 - margin;
    around.y0 = g->clip.y0 - margin;
    around.x1 = g->clip.x1 + margin;
    around.y1 = g->clip.y1 + margin;
    my->rest = my->line.segment;
    if (!vtgi_segment_clip(&my->rest, &around, 0))
        return 0;
    my->place += (uint16_t)(my->rest.phase * my->pace);
    return 1;
}

static void erase_line(VTGI_JOB)
{
    my->cuts[0].at = my->line.ends[0];
    my->cuts[1].at = my->line.ends[1];
    g->mode = VTGX_MODE_ERASE;
    vtgi_fill_between(g, my->cuts);
    g->mode = VTGX_MODE_REPLACE;
}

static void put_dashes(VTGI_JOB)
{
    VTGI_LOCAL unsigned left, walked;
    VTGI_LOCAL uint8_t inked, was_inked;

    my->cuts[0].across = my->cuts[1].across;
    if (g->mode == VTGX_MODE_REPLACE)
        erase_line(VTGI_MINE);
    was_inked = 0;
    walked = 0;
    for (left = my->rest.steps + 1;; --left, ++walked, my->place += my->pace) {
        inked = left && is_inked(VTGI_MINE);
        if (inked != was_inked) {
            cut_after(VTGI_MINE_AND(walked - was_inked));
            walked = was_inked;
            was_inked = inked;
            if (!inked)
                vtgi_fill_between(g, my->cuts);
        }
        if (!left)
            return;
    }
}

/* How much longer a step along the major axis is along the line, in ONEs. */
static unsigned find_stretch(VTGI_JOB)
{
    VTGI_LOCAL unsigned slope, more, better;

    if (!my->line.segment.minor)
        return 0;
    slope = vtgi_muldiv(my->line.segment.minor, ONE, 0, my->line.segment.major);
    /* Newton's method for (ONE + more)^2 = ONE^2 + slope^2. */
    for (more = slope >> 1;; more = better) {
        better = vtgi_muldiv(slope, slope, 0, ONE + more) + vtgi_muldiv(more, more, 0, ONE + more);
        better >>= 1;
        if (better >= more)
            return more;
    }
}

void vtgi_put_wide_dashes(VTGI_CONTEXT, const vtgi_wide_line *line)
{
    VTGI_LOCAL unsigned stretch, dot, rest;
    VTGI_NEW_JOB;

    memset(my, 0, sizeof my);
    my->line = *line;
    stretch = find_stretch(VTGI_MINE);
    dot = g->info.dot;
    rest = my->line.phase_rest * (ONE / 256);
    my->pace = (uint16_t)((ONE + stretch) / dot);
    my->place = (uint16_t)(my->line.phase * (ONE / dot) + rest / dot);
    vtgi_find_across(&my->line, &my->cuts[1].across);
    if (my->line.joint == VTGI_AFTER_JOINT && my->line.segment.major && is_inked(VTGI_MINE))
        fill_joint(VTGI_MINE);
    if (my->line.segment.minor && find_visible_part(VTGI_MINE))
        put_dashes(VTGI_MINE);
    g->core.phase = my->line.phase + my->line.segment.major +
                    vtgi_muldiv(my->line.segment.major, stretch, rest, ONE);
    g->core.phase_rest = (uint8_t)((my->line.segment.major * stretch + rest) / (ONE / 256));
}
