/*
 * A triangle is convex, so in each row the reference (its inside and its outline) reaches from
 * the leftmost pixel of its three edges to the rightmost.
 */

#include "host/raster/span.h"

#include <limits.h>
#include <stdlib.h>

/* Rounded up to these bits, a slope gives the right pixel over this many rows. */
#define FRACTION_BITS 32
#define LONGEST_EDGE 32767
#define ONE ((int64_t)1 << FRACTION_BITS)

/* The two ends of an edge's run of pixels, for the row of its foot. They overshoot its corners. */
typedef struct edge {
    int64_t left, right, step;
    const vtgx_point *foot, *top;
} edge;

static int64_t ratio_rounded_up(uint64_t numerator, uint64_t denominator)
{
    return (int64_t)(((numerator << FRACTION_BITS) + denominator - 1) / denominator);
}

static edge edge_between(const vtgx_point *foot, const vtgx_point *top)
{
    int width = abs(top->x - foot->x), height = top->y - foot->y;
    bool leftwards = top->x < foot->x;
    int64_t near = 0, far = width * ONE, step = 0; /* distances from the foot */
    if (height) {
        step = ratio_rounded_up(width, height);
        if (height >= width) {
            near = far = ratio_rounded_up((height - 1) / 2, height);
        } else {
            /* A run begins at ceil((row * width - error) / height) and ends before the next. */
            int error = (width - 1 + leftwards) / 2;
            near = ratio_rounded_up(width * height - error + height - 1, height) - width * ONE;
            far = near + step - ONE;
        }
    }
    int64_t x = foot->x * ONE;
    if (leftwards)
        return (edge){x + ONE - 1 - far, x + ONE - 1 - near, -step, foot, top};
    return (edge){x + near, x + far, step, foot, top};
}

static edge edge_in_row(const edge *e, int y)
{
    int64_t moved = (y - e->foot->y) * e->step;
    return (edge){e->left + moved, e->right + moved, e->step, e->foot, e->top};
}

static int whole(int64_t x)
{
    return (int)(x >> FRACTION_BITS);
}

static void fill_corner_row(const vtgx *g, const edge *edges, int y, const uint8_t *pattern)
{
    int left = INT_MAX, right = INT_MIN;
    for (int i = 0; i < 3; i++) {
        if (y < edges[i].foot->y || y > edges[i].top->y)
            continue;
        edge e = edge_in_row(&edges[i], y);
        left = vtgi_min(left, vtgi_max(whole(e.left), vtgi_min(e.foot->x, e.top->x)));
        right = vtgi_max(right, vtgi_min(whole(e.right), vtgi_max(e.foot->x, e.top->x)));
    }
    vtgi_raster_span(g, y, left, right, pattern);
}

/* The rows strictly between the corners of the `side` edge. */
VTGI_INLINE void fill_rows(const vtgx *g, const edge *longest, const edge *side,
                           const uint8_t *pattern, bool plain)
{
    const int stride = ((const vtgx_image *)g->board)->width;
    const vtgx_box clip = g->clip;
    int y = vtgi_max(side->foot->y + 1, clip.y0), last = vtgi_min(side->top->y - 1, clip.y1);
    if (y > last)
        return;
    edge a = edge_in_row(longest, y), b = edge_in_row(side, y);
    vtgi_paint paint = vtgi_paint_of(vtgi_ink_of(g).flip);
    for (uint8_t *row = vtgi_raster_pixel(g->board, 0, y);; row -= stride) {
        int left = vtgi_max(whole(a.left < b.left ? a.left : b.left), clip.x0);
        int right = vtgi_min(whole(a.right > b.right ? a.right : b.right), clip.x1);
        if (!plain)
            vtgi_raster_span(g, y, left, right, pattern);
        else if (left <= right)
            vtgi_paint_run(row + left, right - left + 1, &paint);
        if (y++ == last)
            return;
        a.left += a.step;
        a.right += a.step;
        b.left += b.step;
        b.right += b.step;
    }
}

static void put_lower_first(const vtgx_point **a, const vtgx_point **b)
{
    const vtgx_point *lower = (*b)->y < (*a)->y ? *b : *a;
    *b = lower == *a ? *b : *a;
    *a = lower;
}

static bool is_small_enough(const vtgx_point *corners)
{
    vtgx_box bounds = {corners->x, corners->y, corners->x, corners->y};
    for (int i = 1; i < 3; i++)
        bounds = (vtgx_box){vtgi_min(bounds.x0, corners[i].x), vtgi_min(bounds.y0, corners[i].y),
                            vtgi_max(bounds.x1, corners[i].x), vtgi_max(bounds.y1, corners[i].y)};
    return vtgi_min(bounds.x0, bounds.y0) >= -LONGEST_EDGE &&
           vtgi_max(bounds.x1, bounds.y1) <= LONGEST_EDGE &&
           vtgi_max(bounds.x1 - bounds.x0, bounds.y1 - bounds.y0) <= LONGEST_EDGE;
}

int vtgi_raster_triangle(vtgx *g, const vtgx_point *corners, const uint8_t *pattern)
{
    if (!is_small_enough(corners))
        return 0;
    const vtgx_point *low = corners, *middle = corners + 1, *high = corners + 2;
    put_lower_first(&low, &middle);
    put_lower_first(&middle, &high);
    put_lower_first(&low, &middle);
    edge edges[3] = {edge_between(low, high), edge_between(low, middle),
                     edge_between(middle, high)};

    fill_corner_row(g, edges, low->y, pattern);
    for (int side = 1; side <= 2; side++) {
        if (vtgi_is_plain_fill(g, pattern))
            fill_rows(g, edges, edges + side, NULL, true);
        else
            fill_rows(g, edges, edges + side, pattern, false);
        if (edges[side].top->y != edges[side].foot->y)
            fill_corner_row(g, edges, edges[side].top->y, pattern);
    }
    return 1;
}
