/* Solid lines of any length. */
#include "core/driver/arithmetic.h"
#include "ef9365/chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define draw_to_joint(g, ...) draw_to_joint(__VA_ARGS__)
#endif

/* Both pieces light a joint, so to invert it takes a third stroke, of no length. */
static void draw_to_joint(VTGI_CONTEXT, const vtgx_point *joint)
{
    vtgi_ef_draw(g, joint);
    if (CHIP->mode == VTGX_MODE_INVERT)
        vtgi_ef_draw(g, joint);
}

/*
 * Halves need no multiplication, end within half a pixel of the true line, and mostly share their
 * deltas. An odd length leaves one step between them.
 */
void vtgi_ef_draw_halves(VTGI_CONTEXT, const vtgx_point *to)
{
    VTGI_LOCAL vtgx_point joint, end, half;
    VTGI_LOCAL unsigned dx, dy;

    end.x = to->x;
    end.y = to->y;
    dx = vtgi_distance(end.x, CHIP->at.x);
    dy = vtgi_distance(end.y, CHIP->at.y);
    half.x = (int)(dx >> 1);
    half.y = (int)(dy >> 1);
    if ((unsigned)end.x < (unsigned)CHIP->at.x)
        half.x = -half.x;
    if ((unsigned)end.y < (unsigned)CHIP->at.y)
        half.y = -half.y;
    joint.x = CHIP->at.x + half.x;
    joint.y = CHIP->at.y + half.y;
    draw_to_joint(g, &joint);
    if (dx < dy)
        dx = dy;
    if ((uint8_t)dx & 1) {
        joint.x = end.x - half.x;
        joint.y = end.y - half.y;
        draw_to_joint(g, &joint);
    }
    vtgi_ef_draw(g, &end);
}

int vtgi_ef_solid_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    if (segment->dash != VTGX_DASH_SOLID || !vtgi_ef_begin(g, EF_SOLID))
        return 0;
    vtgi_ef_vector(g, segment);
    return 1;
}
