/*
 * Flood fill. Spans that have been painted wait in a ring until the rows above and below them have
 * been searched. A solid ink changes their colour, which shows that they are done. A pattern leaves
 * gaps, so then they stay in the ring, and it must hold them all.
 */
#include "package.h"

#include <string.h>

#define FIRST_SPAN ((bare_span *)scratch)
#define SPAN_COUNT (SCRATCH_SIZE / sizeof(bare_span))

static struct {
    bare_span *oldest, *next, *free;
    bare_span parent;
    vtgx_point at, end;
    uint8_t color, is_full;
} flood;

static bare_span *after(bare_span *place)
{
    return ++place == FIRST_SPAN + SPAN_COUNT ? FIRST_SPAN : place;
}

/* If the pixel at hand has been painted, moves on to the end of its span. */
static uint8_t skip_painted(void)
{
    const bare_span *painted;

    for (painted = FIRST_SPAN; painted != flood.free; painted++) {
        if (painted->y == flood.at.y && painted->left <= flood.at.x &&
            painted->right >= flood.at.x) {
            flood.at.x = painted->right;
            return 1;
        }
    }
    return 0;
}

static int find_end(int step, int edge)
{
    memcpy(&flood.end, &flood.at, sizeof flood.end);
    while (flood.end.x != edge) {
        flood.end.x += step;
        if (color_at(&flood.end) != flood.color)
            return flood.end.x - step;
    }
    return edge;
}

/* Paints the span through the pixel at hand, and moves on to its end. */
static void paint_span(void)
{
    if (after(flood.free) == flood.oldest) {
        flood.is_full = 1;
        return;
    }
    span.left = find_end(-1, clip.x0);
    flood.at.x = span.right = find_end(1, clip.x1);
    span.y = flood.at.y;
    memcpy(flood.free, &span, sizeof span);
    flood.free = after(flood.free);
    fill_span();
    forget_pixels();
}

static void search_row(int y)
{
    if (y < clip.y0 || y > clip.y1)
        return;
    flood.at.y = y;
    for (flood.at.x = flood.parent.left; flood.at.x <= flood.parent.right; flood.at.x++)
        if (color_at(&flood.at) == flood.color && !(ink.pattern && skip_painted()))
            paint_span();
}

static uint8_t ink_changes_nothing(void)
{
    if (ink.pattern || ink.mode == VTGX_MODE_INVERT)
        return 0;
    return flood.color == (ink.mode == VTGX_MODE_SET ? ink.color : 0);
}

void call_flood(void)
{
    to_pixels(given.points);
    if (!is_visible(given.points))
        return;
    use_ink(1);
    memcpy(&flood.at, given.points, sizeof flood.at);
    flood.color = color_at(&flood.at);
    if (ink_changes_nothing())
        return;
    flood.oldest = flood.next = flood.free = FIRST_SPAN;
    flood.is_full = 0;
    paint_span();
    while (flood.next != flood.free && !flood.is_full && !port_timed_out) {
        memcpy(&flood.parent, flood.next, sizeof flood.parent);
        flood.next = after(flood.next);
        if (!ink.pattern)
            flood.oldest = flood.next;
        search_row(flood.parent.y + 1);
        search_row(flood.parent.y - 1);
    }
    if (flood.is_full)
        fail(VTGX_ERROR_LIMIT, "the area is too intricate to flood");
}
