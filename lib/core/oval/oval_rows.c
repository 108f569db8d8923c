/*
 * The reference ellipse, row by row, so that only visible rows cost time. A circle holds the
 * pixels with x^2 + y^2 < r^2 + r; an ellipse is that circle with y stretched by
 * (2 ry + 1) / (2 rx + 1). The outline is the pixels of the disc that touch the outside.
 */
#include <limits.h>

#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

/* A ray from the centre in the upper half, given by where it meets the rim. */
typedef struct ray {
    int x, y;
    int beyond; /* where it lies in the rows above that point: outside, on its own side */
} ray;

/* The part of an ellipse in one half between two rays. The lower half is the upper turned round. */
typedef struct sector {
    const vtgx_oval *oval;
    ray right, left;
    uint8_t lower;
} sector;

int vtgi_oval_reach(const vtgx_oval *oval, unsigned rise)
{
    unsigned radius = (unsigned)oval->radius_x;
    unsigned width = 2 * radius + 1;
    unsigned height = 2 * (unsigned)oval->radius_y + 1;
    unsigned whole, extra, gap;

    if (rise > (unsigned)oval->radius_y)
        return -1;
    /* The stretched rise has a fraction, so its square is whole^2 + extra, by interpolation. */
    whole = vtgi_muldiv(rise, width, 0, height);
    extra = vtgi_muldiv(2 * whole + 1, rise * width - whole * height, 0, height);
    /* The root of r^2 + r - 1 - whole^2 - extra, arranged so that no term is negative. */
    gap = radius - whole;
    if (extra >= radius) {
        if (!gap--)
            return 0;
        extra -= radius + whole;
    }
    return (int)vtgi_square_root(gap, radius + whole, radius - extra - 1, radius);
}

static void aim(ray *side, const vtgx_oval *oval, int angle)
{
    side->x = vtgi_cosine(oval->radius_x, angle);
    side->y = vtgi_sine(oval->radius_y, angle);
    side->beyond = angle < VTGI_QUARTER_TURN ? INT_MAX : -INT_MAX;
}

static int ray_at(const ray *side, unsigned rise)
{
    if (rise > (unsigned)side->y)
        return side->beyond;
    return side->y ? vtgi_scale(side->x, rise, (unsigned)side->y) : side->x;
}

static void put_span(VTGI_CONTEXT, const sector *part, const vtgx_box *between, int left, int right)
{
    const vtgx_oval *oval = part->oval;
    vtgx_box span;

    if (left < between->x0)
        left = between->x0;
    if (right > between->x1)
        right = between->x1;
    if (left > right)
        return;
    span.x0 = vtgi_add(oval->x, part->lower ? -left : left);
    span.x1 = vtgi_add(oval->x, part->lower ? -right : right);
    span.y0 = span.y1 = between->y0;
    vtgi_fill(g, &span, oval->pattern);
}

static void put_row(VTGI_CONTEXT, const sector *part, int y)
{
    const vtgx_oval *oval = part->oval;
    unsigned rise = vtgi_distance(y, oval->y);
    int outer = vtgi_oval_reach(oval, rise);
    int inner = oval->filled ? -1 : vtgi_oval_reach(oval, rise + 1);
    vtgx_box between;

    between.x0 = ray_at(&part->left, rise);
    between.x1 = ray_at(&part->right, rise);
    between.y0 = y;
    inner = inner < outer ? inner + 1 : outer;
    if (inner)
        put_span(g, part, &between, -outer, -inner);
    put_span(g, part, &between, inner ? inner : -outer, outer);
}

/* `start` and `end` count from the half's own beginning and may lie outside it. */
static void put_sector(VTGI_CONTEXT, sector *part, int start, int end)
{
    const vtgx_oval *oval = part->oval;
    int y = oval->y;
    int top = y;

    if (start >= VTGI_HALF_TURN || end <= 0)
        return;
    aim(&part->right, oval, start < 0 ? 0 : start);
    aim(&part->left, oval, end > VTGI_HALF_TURN ? VTGI_HALF_TURN : end);
    if (part->lower)
        y = vtgi_add(y, -oval->radius_y);
    if (!part->lower || oval->sweep == VTGI_FULL_TURN)
        top = vtgi_add(top, oval->radius_y);
    if (y < g->clip.y0)
        y = g->clip.y0;
    for (; y <= top && y <= g->clip.y1; y++)
        put_row(g, part, y);
}

/* A whole ellipse touches each pixel once; the halves of a part share the middle row. */
void vtgi_oval_rows(VTGI_CONTEXT, const void *figure)
{
    const vtgx_oval *oval = (const vtgx_oval *)figure;
    sector part;
    int start;

    part.oval = oval;
    part.lower = 1;
    if (oval->sweep == VTGI_FULL_TURN) {
        put_sector(g, &part, 0, VTGI_HALF_TURN);
        return;
    }
    for (start = oval->start; start > -VTGI_FULL_TURN; start -= VTGI_HALF_TURN) {
        part.lower = !part.lower;
        put_sector(g, &part, start, start + oval->sweep);
    }
}
