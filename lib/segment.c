/*
 * The reference line. Pixel i lies floor((i * minor + error) / major) along the minor axis, so any
 * pixel can be found without walking to it, and clipping moves none.
 */
#include "core.h"

typedef struct stretch {
    unsigned first, last;
} stretch;

void vtgi_segment_init(vtgx_segment *segment, const vtgx_point *ends)
{
    unsigned major = (unsigned)ends[1].x - (unsigned)ends[0].x;
    unsigned minor = (unsigned)ends[1].y - (unsigned)ends[0].y;
    uint8_t leftwards = ends[1].x < ends[0].x;
    uint8_t falling = ends[1].y < ends[0].y;
    uint8_t backwards = leftwards;

    segment->x0 = ends[0].x;
    segment->y0 = ends[0].y;
    segment->x1 = ends[1].x;
    segment->y1 = ends[1].y;
    segment->step_x = leftwards ? -1 : 1;
    segment->step_y = falling ? -1 : 1;
    if (leftwards)
        major = 0 - major;
    if (falling)
        minor = 0 - minor;
    segment->steep = minor > major;
    if (segment->steep) {
        unsigned across = major;

        major = minor;
        minor = across;
        backwards = falling;
    }
    segment->steps = major;
    segment->major = major;
    segment->minor = minor;
    /* A tie steps only on the way back, which makes both directions light the same pixels. */
    segment->error = (backwards || !major ? major : major - 1) >> 1;
    segment->phase = 0;
    segment->dash = VTGX_DASH_SOLID;
}

static int moved(int from, int direction, unsigned distance)
{
    return (int)(direction < 0 ? (unsigned)from - distance : (unsigned)from + distance);
}

void vtgx_segment_advance(vtgx_segment *segment, unsigned steps)
{
    unsigned aside = 0;

    if (segment->minor) {
        aside = vtgi_muldiv(steps, segment->minor, segment->error, segment->major);
        segment->error += steps * segment->minor - aside * segment->major;
    }
    segment->steps -= steps;
    segment->phase += steps;
    segment->x0 = moved(segment->x0, segment->step_x, segment->steep ? aside : steps);
    segment->y0 = moved(segment->y0, segment->step_y, segment->steep ? steps : aside);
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
static unsigned last_step_within(const vtgx_segment *segment, uint8_t along_major,
                                 unsigned distance)
{
    if (along_major)
        return distance;
    return vtgi_muldiv(distance, segment->major, segment->major - segment->error - 1,
                       segment->minor);
}

static uint8_t clip_axis(const vtgx_segment *segment, const vtgx_box *clip, uint8_t vertical,
                         stretch *visible)
{
    int from = vertical ? segment->y0 : segment->x0;
    int to = vertical ? segment->y1 : segment->x1;
    int low = vertical ? clip->y0 : clip->x0;
    int high = vertical ? clip->y1 : clip->x1;
    uint8_t along_major = vertical == segment->steep;
    unsigned step;

    if (from > to) {
        /* Mirror the axis; unlike negation, the complement cannot overflow. */
        int mirrored = ~low;

        low = ~high;
        high = mirrored;
        from = ~from;
        to = ~to;
    }
    if (to < low || from > high)
        return 0;
    if (from < low) {
        step = last_step_within(segment, along_major, (unsigned)low - (unsigned)from - 1) + 1;
        if (step > visible->first)
            visible->first = step;
    }
    if (to > high) {
        step = last_step_within(segment, along_major, (unsigned)high - (unsigned)from);
        if (step < visible->last)
            visible->last = step;
    }
    return 1;
}

uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip)
{
    stretch visible;

    visible.first = skip;
    visible.last = segment->steps;
    if (!clip_axis(segment, clip, 0, &visible) || !clip_axis(segment, clip, 1, &visible) ||
        visible.first > visible.last)
        return 0;
    if (visible.last != segment->steps)
        vtgx_segment_shorten(segment, visible.last);
    if (visible.first)
        vtgx_segment_advance(segment, visible.first);
    return 1;
}
