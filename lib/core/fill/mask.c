/*
 * Merges the parts of a figure without a heap: the figure is painted into a small one-bit strip,
 * again for each strip, and what the strip then holds is sent as runs.
 */
#include <string.h>

#include "core/fill/mask.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

#if VTGI_SMALL_MACHINE
#define MASK_BYTES 128
#else
#define MASK_BYTES 16384
#endif

/* The pixels of a byte from the nth on. */
static const uint8_t from_bit[] = {0xFF, 0x7F, 0x3F, 0x1F, 0x0F, 0x07, 0x03, 0x01};

static uint8_t *mask_row(const VTGI_CONTEXT, int y)
{
    const vtgi_strip *strip = (const vtgi_strip *)g->board;

    return strip->bits + (unsigned)(y - g->clip.y0) * strip->stride;
}

void vtgi_mask_toggle(const VTGI_CONTEXT, int y, unsigned column)
{
    uint8_t *row = mask_row(g, y);
    const uint8_t *end = row + ((const vtgi_strip *)g->board)->stride;

    row += column >> 3;
    *row ^= from_bit[column & 7];
    while (++row < end)
        *row ^= 0xFF;
}

static void set_bits(uint8_t *row, unsigned column, unsigned last)
{
    uint8_t *end = row + (last >> 3);
    uint8_t bits = from_bit[column & 7];

    for (row += column >> 3; row != end; bits = 0xFF)
        *row++ |= bits;
    *row |= bits & ~(from_bit[last & 7] >> 1);
}

static int mask_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    int y;

    if (pattern)
        return 0;
    for (y = box->y0; y <= box->y1; y++)
        set_bits(mask_row(g, y), (unsigned)(box->x0 - g->clip.x0),
                 (unsigned)(box->x1 - g->clip.x0));
    return 1;
}

void vtgi_paint_aside(VTGI_CONTEXT, const vtgx_driver *driver, void *board, vtgi_painter paint,
                      const void *figure)
{
    const vtgx_driver *real_driver = g->driver;
    void *real_board = g->board;
    const struct vtgi_inverter *inverter = g->core.inverter;
    uint8_t mode = g->mode;

    g->driver = driver;
    g->board = board;
    g->core.inverter = NULL;
    g->mode = VTGX_MODE_SET;
    paint(g, figure);
    g->driver = real_driver;
    g->board = real_board;
    g->core.inverter = inverter;
    g->mode = mode;
}

static void put_strip(VTGI_CONTEXT, const vtgi_strip *strip, const uint8_t *pattern)
{
    const uint8_t *bits = strip->bits;
    vtgx_box row;

#if !VTGI_SMALL_MACHINE
    if (pattern && vtgi_hatches_by_strokes(g)) {
        vtgi_put_hatch_strokes(g, strip, pattern);
        return;
    }
#endif
    row = strip->area;
    for (row.y1 = row.y0; row.y0 <= strip->area.y1; row.y1 = ++row.y0) {
        vtgi_put_bit_runs(g, &row, bits, 0, pattern);
        bits += strip->stride;
    }
}

static void paint_strip(VTGI_CONTEXT, vtgi_strip *strip, const vtgi_masked *job)
{
    static const vtgx_driver mask_driver = {VTGX_DRIVER_VERSION, NULL, NULL, mask_box};
    vtgx_box clip;

    memset(strip->bits, 0, (unsigned)(strip->area.y1 - strip->area.y0 + 1) * strip->stride);
    clip = g->clip;
    g->clip = strip->area;
    vtgi_paint_aside(g, &mask_driver, strip, job->paint, job->figure);
    g->clip = clip;
    put_strip(g, strip, job->pattern);
}

/* The last of at most `count` positions from `first`, not beyond `limit`. */
static int last_of(int first, unsigned count, int limit)
{
    return (unsigned)(limit - first) < count ? limit : first + (int)count - 1;
}

void vtgi_paint_masked(VTGI_CONTEXT, vtgi_masked *job)
{
    uint8_t bits[MASK_BYTES];
    const vtgx_box *bounds = &job->bounds;
    vtgi_strip strip;

    if (!vtgi_box_cut(&job->bounds, &g->clip))
        return;
    strip.bits = bits;
    for (strip.area.x0 = bounds->x0; strip.area.x0 <= bounds->x1;
         strip.area.x0 = strip.area.x1 + 1) {
        strip.area.x1 = last_of(strip.area.x0, MASK_BYTES * 8, bounds->x1);
        strip.stride = ((unsigned)(strip.area.x1 - strip.area.x0) >> 3) + 1;
        for (strip.area.y0 = bounds->y0; strip.area.y0 <= bounds->y1;
             strip.area.y0 = strip.area.y1 + 1) {
            strip.area.y1 = last_of(strip.area.y0, MASK_BYTES / strip.stride, bounds->y1);
            paint_strip(g, &strip, job);
        }
    }
}
