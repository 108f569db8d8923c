/* Points and vectors in the fewest bytes. z80/stroke.s is this file's twin. */
#include <string.h>

#include "core/driver/arithmetic.h"
#include "grip/grip.h"

#if VTGI_SMALL_MACHINE
#define reach(g, ...) reach(__VA_ARGS__)
#define start_at(g, ...) start_at(__VA_ARGS__)
#define draw_vector(g, ...) draw_vector(__VA_ARGS__)
#define draw_dot(g, ...) draw_dot(__VA_ARGS__)
#endif

/* How far a pixel is from the pen along the longer axis. An unknown pen is never inked. */
static unsigned reach(VTGI_CONTEXT, int x, int y)
{
    int row = GRIP->flags & VTGX_GRIP_INTERLACE ? GRIP->pen.y : GRIP->pen.y >> 1;
    unsigned across = vtgi_distance(GRIP->pen.x, x), up = vtgi_distance(row, y);

    return across > up ? across : up;
}

/*
 * Brings the pen to a pixel in vector mode. A vector from an inked pixel to its neighbour inks
 * nothing else, so that takes no GS.
 */
static void start_at(VTGI_CONTEXT, int x, int y)
{
    uint8_t state = GRIP->state;
    unsigned away = reach(g, x, y);

    GRIP->state = GRIP->line_type == GRIP_SOLID && GRIP->mode != GRIP_INVERT ? GRIP_INKED : GRIP_GS;
    if (state == GRIP_INKED ? away > 1 : away || state != GRIP_GS)
        vtgi_send(g, GRIP_GS);
    else if (!away)
        return;
    vtgi_grip_pixel_address(g, x, y);
}

static void draw_vector(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    start_at(g, x0, y0);
    vtgi_grip_pixel_address(g, x1, y1);
}

/* Points have no line type, so the spray and the pattern need a vector even for one pixel. */
static void draw_dot(VTGI_CONTEXT, int x, int y)
{
    if (GRIP->line_type != GRIP_SOLID) {
        draw_vector(g, x, y, x, y);
    } else if (GRIP->state == GRIP_INKED && reach(g, x, y) <= 1) {
        start_at(g, x, y);
    } else {
        if (GRIP->state != GRIP_FS)
            vtgi_send(g, GRIP_FS);
        GRIP->state = GRIP_FS;
        vtgi_grip_pixel_address(g, x, y);
    }
}

void vtgi_grip_dot(VTGI_CONTEXT, const vtgx_point *pixel)
{
    draw_dot(g, pixel->x, pixel->y);
}

/* A run has the same pixels in both directions, so it starts at the nearer end. */
uint8_t vtgi_grip_run(VTGI_CONTEXT, const vtgx_box *box)
{
    int x0 = box->x0, y0 = box->y0, x1 = box->x1, y1 = box->y1;
    unsigned length = (unsigned)(x1 - x0 + y1 - y0);

    if (x0 != x1 && y0 != y1)
        return 0;
    if (!length) {
        draw_dot(g, x0, y0);
    } else if (length == 1 && GRIP->state == GRIP_FS) {
        draw_dot(g, x0, y0);
        draw_dot(g, x1, y1);
    } else if (reach(g, x1, y1) < reach(g, x0, y0)) {
        draw_vector(g, x1, y1, x0, y0);
    } else {
        draw_vector(g, x0, y0, x1, y1);
    }
    return 1;
}

void vtgi_grip_trail(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    if (count == 1 && points[0].x == points[1].x && points[0].y == points[1].y) {
        vtgi_grip_dot(g, points);
        return;
    }
    draw_vector(g, points[0].x, points[0].y, points[1].x, points[1].y);
    for (points += 2; --count; ++points)
        if (reach(g, points->x, points->y))
            vtgi_grip_pixel_address(g, points->x, points->y);
}

/* A segment begins with its two ends. */
void vtgi_grip_vector(VTGI_CONTEXT, const vtgx_segment *segment)
{
    vtgx_point ends[2];

    memcpy(ends, segment, sizeof ends);
    vtgi_grip_trail(g, ends, 1);
}
