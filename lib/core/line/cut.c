/*
 * Cutting lines. Pixel i lies floor((i * minor + error) / major) along the minor axis, so any pixel
 * can be found without walking to it, and clipping moves none.
 */
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

VTGI_HOT;

typedef struct cutter {
    vtgx_segment line;
    vtgx_box clip;
    unsigned first, last; /* the steps that are still visible */

    /* The axis that is being clipped. */
    int from, to, low, high;
    uint8_t is_minor;

    /* What find_pixel() gives. */
    vtgx_point pixel;
    unsigned error;
} cutter;

#if VTGI_SMALL_MACHINE
static cutter cut[1];
#define CUTTER VTGI_NO_LOCAL
#define find_pixel(cut, ...) find_pixel(__VA_ARGS__)
#define advance(cut) advance()
#define shorten(cut) shorten()
#define last_step_within(cut, ...) last_step_within(__VA_ARGS__)
#define clip_axis(cut) clip_axis()
#else
#define CUTTER cutter cut[1]
#endif

static void find_pixel(cutter *cut, unsigned step)
{
    VTGI_LOCAL unsigned across, up, aside;

    across = up = step;
    aside = 0;
    cut->error = cut->line.error;
    if (cut->line.minor) {
        aside = vtgi_muldiv(across, cut->line.minor, cut->error, cut->line.major);
        cut->error = VTGI_REMAINDER(across, cut->line.minor, cut->error, cut->line.major, aside);
    }
    if (cut->line.steep)
        across = aside;
    else
        up = aside;
    if (cut->line.step_x < 0)
        across = 0 - across;
    if (cut->line.step_y < 0)
        up = 0 - up;
    cut->pixel.x = (int)((unsigned)cut->line.x0 + across);
    cut->pixel.y = (int)((unsigned)cut->line.y0 + up);
}

static void advance(cutter *cut)
{
    find_pixel(cut, cut->first);
    cut->line.x0 = cut->pixel.x;
    cut->line.y0 = cut->pixel.y;
    cut->line.error = cut->error;
    cut->line.steps -= cut->first;
    cut->line.phase += cut->first;
}

static void shorten(cutter *cut)
{
    find_pixel(cut, cut->last);
    cut->line.x1 = cut->pixel.x;
    cut->line.y1 = cut->pixel.y;
    cut->line.steps = cut->last;
}

void vtgx_segment_advance(vtgx_segment *segment, unsigned steps)
{
    CUTTER;

    cut->first = steps;
    cut->line = *segment;
    advance(cut);
    *segment = cut->line;
}

void vtgx_segment_shorten(vtgx_segment *segment, unsigned steps)
{
    CUTTER;

    cut->last = steps;
    cut->line = *segment;
    shorten(cut);
    *segment = cut->line;
}

/* The last step at which the axis has moved no further than `distance`. */
static unsigned last_step_within(const cutter *cut, unsigned distance)
{
    if (!cut->is_minor)
        return distance;
    return vtgi_muldiv(distance, cut->line.major, cut->line.major - cut->line.error - 1,
                       cut->line.minor);
}

static uint8_t clip_axis(cutter *cut)
{
    VTGI_LOCAL unsigned step;
    VTGI_LOCAL int low;

    /* Mirror a falling axis; unlike negation, the complement cannot overflow. */
    if (cut->to < cut->from) {
        cut->from = ~cut->from;
        cut->to = ~cut->to;
        low = ~cut->high;
        cut->high = ~cut->low;
        cut->low = low;
    }
    if (cut->to < cut->low || cut->high < cut->from)
        return 0;
    if (cut->from < cut->low) {
        step = last_step_within(cut, (unsigned)cut->low - (unsigned)cut->from - 1) + 1;
        if (cut->first < step)
            cut->first = step;
    }
    if (cut->high < cut->to) {
        step = last_step_within(cut, (unsigned)cut->high - (unsigned)cut->from);
        if (step < cut->last)
            cut->last = step;
    }
    if (cut->last < cut->first)
        return 0;
    return 1;
}

uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip)
{
    CUTTER;

    cut->line = *segment;
    cut->clip = *clip;
    cut->first = skip;
    cut->last = cut->line.steps;
    cut->is_minor = cut->line.steep;
    cut->from = cut->line.x0;
    cut->to = cut->line.x1;
    cut->low = cut->clip.x0;
    cut->high = cut->clip.x1;
    if (!clip_axis(cut))
        return 0;
    cut->is_minor ^= 1;
    cut->from = cut->line.y0;
    cut->to = cut->line.y1;
    cut->low = cut->clip.y0;
    cut->high = cut->clip.y1;
    if (!clip_axis(cut))
        return 0;
    if (cut->last != cut->line.steps)
        shorten(cut);
    if (cut->first)
        advance(cut);
    *segment = cut->line;
    return 1;
}
