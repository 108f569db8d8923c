/*
 * Cutting lines. Pixel i lies floor((i * minor + error) / major) along the minor axis, so any pixel
 * can be found without walking to it, and clipping moves none.
 */
#include "core/driver/arithmetic.h"
#include "core/driver/segment.h"

/* The steps of a segment that are still visible. */
typedef struct stretch {
    unsigned first, last;
    const vtgx_segment *segment;
    uint8_t along_major; /* the axis being clipped is the major one */
} stretch;

static void move(int *coordinate, int step, unsigned distance)
{
    *coordinate = (int)((unsigned)*coordinate + (step < 0 ? 0 - distance : distance));
}

void vtgx_segment_advance(vtgx_segment *segment, unsigned steps)
{
    unsigned aside = segment->minor;

    if (aside) {
        aside = vtgi_muldiv(steps, aside, segment->error, segment->major);
        segment->error += steps * segment->minor - aside * segment->major;
    }
    segment->steps -= steps;
    segment->phase += steps;
    move(&segment->x0, segment->step_x, segment->steep ? aside : steps);
    move(&segment->y0, segment->step_y, segment->steep ? steps : aside);
}

void vtgx_segment_shorten(vtgx_segment *segment, unsigned steps)
{
    vtgx_segment end;

    end = *segment;
    vtgx_segment_advance(&end, steps);
    segment->x1 = end.x0;
    segment->y1 = end.y0;
    segment->steps = steps;
}

/* The last step at which a coordinate has moved no further than `distance`. */
static unsigned last_step_within(const stretch *visible, unsigned distance)
{
    const vtgx_segment *segment = visible->segment;

    if (visible->along_major)
        return distance;
    return vtgi_muldiv(distance, segment->major, segment->major - segment->error - 1,
                       segment->minor);
}

static uint8_t clip_axis(stretch *visible, int from, int to, int low, int high)
{
    unsigned step;

    /* Mirror a falling axis; unlike negation, the complement cannot overflow. */
    if (from > to)
        return clip_axis(visible, ~from, ~to, ~high, ~low);
    if (to < low || from > high)
        return 0;
    if (from < low) {
        step = last_step_within(visible, (unsigned)low - (unsigned)from - 1) + 1;
        if (step > visible->first)
            visible->first = step;
    }
    if (to > high) {
        step = last_step_within(visible, (unsigned)high - (unsigned)from);
        if (step < visible->last)
            visible->last = step;
    }
    return visible->first <= visible->last;
}

uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip)
{
    stretch visible;

    visible.first = skip;
    visible.last = segment->steps;
    visible.segment = segment;
    visible.along_major = segment->steep ^ 1;
    if (!clip_axis(&visible, segment->x0, segment->x1, clip->x0, clip->x1))
        return 0;
    visible.along_major ^= 1;
    if (!clip_axis(&visible, segment->y0, segment->y1, clip->y0, clip->y1))
        return 0;
    if (visible.last != segment->steps)
        vtgx_segment_shorten(segment, visible.last);
    if (visible.first)
        vtgx_segment_advance(segment, visible.first);
    return 1;
}
