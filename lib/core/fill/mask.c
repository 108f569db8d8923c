/*
 * Merges the parts of a figure without a heap: the figure is painted into a small one-bit strip,
 * again for each strip, and what the strip then holds is sent as runs.
 */
#include <string.h>

#include "core/fill/bit_runs.h"
#include "core/fill/mask.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

#if VTGI_SMALL_MACHINE
#define MASK_BYTES 512
#define IN_BITS(strip, pixels) (pixels)
#else
#define MASK_BYTES 16384
#define IN_BITS(strip, pixels) ((pixels) >> (strip)->shift)
#endif

static uint8_t *mask_row(const VTGI_CONTEXT, int y)
{
    const vtgi_strip *strip = (const vtgi_strip *)g->board;

    return strip->bits + (unsigned)(y - IN_BITS(strip, g->clip.y0)) * strip->stride;
}

#if !VTGI_SMALL_MACHINE
void vtgi_box_in_bits(const vtgi_strip *strip, vtgx_box *box)
{
    box->x0 >>= strip->shift;
    box->y0 >>= strip->shift;
    box->x1 >>= strip->shift;
    box->y1 >>= strip->shift;
}

void vtgi_mask_toggle(const VTGI_CONTEXT, int y, unsigned column)
{
    const vtgi_strip *strip = (const vtgi_strip *)g->board;
    uint8_t *row = mask_row(g, IN_BITS(strip, y));
    const uint8_t *end = row + strip->stride;

    /* Of the rows that share their bits, the lowest speaks for all. */
    if (y != g->clip.y0 && IN_BITS(strip, y - 1) == IN_BITS(strip, y))
        return;
    column = (unsigned)(IN_BITS(strip, g->clip.x0 + (int)column) - IN_BITS(strip, g->clip.x0));
    row += column >> 3;
    *row ^= vtgi_bits_from[column & 7];
    while (++row < end)
        *row ^= 0xFF;
}
#endif

static int mask_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL vtgx_box area;
    VTGI_LOCAL uint8_t *row, *byte, *end;
    VTGI_LOCAL uint8_t bits;

    if (pattern)
        return 0;
    VTGI_COPY_CORNERS(&area, box);
#if !VTGI_SMALL_MACHINE
    vtgi_box_in_bits((const vtgi_strip *)g->board, &area);
#endif
    area.x0 -= IN_BITS((const vtgi_strip *)g->board, g->clip.x0);
    area.x1 -= IN_BITS((const vtgi_strip *)g->board, g->clip.x0);
    for (row = mask_row(g, area.y0);; row += ((const vtgi_strip *)g->board)->stride) {
        bits = vtgi_bits_from[(uint8_t)area.x0 & 7];
        end = row + ((unsigned)area.x1 >> 3);
        for (byte = row + ((unsigned)area.x0 >> 3); byte != end; ++byte, bits = 0xFF)
            *byte |= bits;
        bits &= (uint8_t)~vtgi_bits_from[(uint8_t)(((uint8_t)area.x1 & 7) + 1)];
        *byte |= bits;
        if (area.y0 == area.y1)
            return 1;
        ++area.y0;
    }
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
    VTGI_LOCAL vtgi_bit_row row;

#if !VTGI_SMALL_MACHINE
    if (pattern && vtgi_hatches_by_strokes(g)) {
        vtgi_put_hatch_strokes(g, strip, pattern);
        return;
    }
#endif
    row.x0 = strip->area.x0;
    row.x1 = strip->area.x1;
    row.bits = strip->bits;
    row.skip = 0;
    row.advance = 1;
    row.pattern = pattern;
    for (row.y = strip->area.y0; strip->area.y1 >= row.y; ++row.y) {
        vtgi_put_bit_runs(g, &row);
        row.bits += strip->stride;
    }
}

static void paint_strip(VTGI_CONTEXT, vtgi_strip *strip, const vtgi_masked *job)
{
    static const vtgx_driver mask_driver = {VTGX_DRIVER_VERSION, NULL, NULL, mask_box};
    vtgx_box clip;

    memset(strip->bits, 0,
           (unsigned)(IN_BITS(strip, strip->area.y1) - IN_BITS(strip, strip->area.y0) + 1) *
               strip->stride);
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

/* How many rows of pixels the strip has room for, from its first. */
static unsigned rows_from(const vtgi_strip *strip)
{
#if VTGI_SMALL_MACHINE
    return MASK_BYTES / strip->stride;
#else
    unsigned end = (unsigned)IN_BITS(strip, strip->area.y0) + MASK_BYTES / strip->stride;

    return (end << strip->shift) - (unsigned)strip->area.y0;
#endif
}

static void paint_strips(VTGI_CONTEXT, const vtgi_masked *job, uint8_t *bits)
{
    VTGI_LOCAL vtgx_box bounds;
    VTGI_LOCAL vtgi_strip strip;

    VTGI_COPY_CORNERS(&bounds, &job->bounds);
    if (!vtgi_box_cut(&bounds, &g->clip))
        return;
    strip.bits = bits;
#if !VTGI_SMALL_MACHINE
    strip.shift = 0;
    if (job->pattern && vtgi_hatches_by_strokes(g))
        while (g->info.dot >> strip.shift > 1)
            ++strip.shift;
#endif
    for (strip.area.x0 = bounds.x0; strip.area.x0 <= bounds.x1; strip.area.x0 = strip.area.x1 + 1) {
        strip.area.x1 = last_of(strip.area.x0, MASK_BYTES * 8, bounds.x1);
        strip.stride =
            ((unsigned)(IN_BITS(&strip, strip.area.x1) - IN_BITS(&strip, strip.area.x0)) >> 3) + 1;
        for (strip.area.y0 = bounds.y0; strip.area.y0 <= bounds.y1;
             strip.area.y0 = strip.area.y1 + 1) {
            strip.area.y1 = last_of(strip.area.y0, rows_from(&strip), bounds.y1);
            paint_strip(g, &strip, job);
        }
    }
}

void vtgi_paint_masked(VTGI_CONTEXT, vtgi_masked *job)
{
    /* Nothing can begin another mask meanwhile, and a CBM's stack has no room for it. */
    VTGI_LARGE_LOCAL uint8_t bits[MASK_BYTES];

    paint_strips(g, job, bits);
}
