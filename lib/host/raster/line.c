/*
 * Lines. Pixel i of the reference lies floor((i * minor + error) / major) along the minor axis.
 * Multiplying by the reciprocal of `major`, rounded up, gives the same number while
 * i * minor * major stays below 2^FRACTION_BITS, and needs no branch.
 */
#include "host/raster/hooks.h"

#include <stdlib.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum {
    FRACTION_BITS = 48,
    LONGEST_MAJOR = 65535,
    SHORT_STEPS = 9
};

typedef struct walk {
    uint8_t *start;
    ptrdiff_t along, aside;
    uint64_t slope, drift; /* in units of 2^-FRACTION_BITS */
} walk;

VTGI_INLINE void set_slope(walk *w, unsigned major, unsigned minor, unsigned error)
{
    uint64_t reciprocal = ((uint64_t)1 << FRACTION_BITS) / (major + !major) + 1;
    w->slope = minor * reciprocal;
    w->drift = error * reciprocal;
}

VTGI_INLINE ptrdiff_t offset_of(const walk *w, ptrdiff_t step)
{
    return step * w->along + (ptrdiff_t)((w->drift + step * w->slope) >> FRACTION_BITS) * w->aside;
}

VTGI_INLINE void store_long(const walk *w, ptrdiff_t steps, uint8_t color)
{
#pragma GCC unroll 4
    for (ptrdiff_t step = 0; step <= steps; step++)
        w->start[offset_of(w, step)] = color;
}

#ifdef __SSE2__
/*
 * All but the last pixel of a line of up to SHORT_STEPS. A loop's end would be mispredicted, which
 * costs more than storing a pixel several times. The image's width fits a 16-bit lane.
 */
VTGI_INLINE void store_short(const walk *w, int major, int minor, int error, uint8_t color)
{
#define HALF_RECIPROCAL(n) ((0x8000 + (n)-1) / (n))
    static const uint16_t reciprocals[SHORT_STEPS + 1] = {0,
                                                          HALF_RECIPROCAL(1),
                                                          HALF_RECIPROCAL(2),
                                                          HALF_RECIPROCAL(3),
                                                          HALF_RECIPROCAL(4),
                                                          HALF_RECIPROCAL(5),
                                                          HALF_RECIPROCAL(6),
                                                          HALF_RECIPROCAL(7),
                                                          HALF_RECIPROCAL(8),
                                                          HALF_RECIPROCAL(9)};
    __m128i steps = _mm_min_epi16(_mm_setr_epi16(1, 2, 3, 4, 5, 6, 7, 8), _mm_set1_epi16(major));
    __m128i sums =
        _mm_add_epi16(_mm_mullo_epi16(steps, _mm_set1_epi16(2 * minor)), _mm_set1_epi16(2 * error));
    __m128i drifts = _mm_mulhi_epu16(sums, _mm_set1_epi16((int16_t)reciprocals[major]));
    __m128i strides = _mm_set1_epi32((int32_t)((uint16_t)w->along | (uint32_t)w->aside << 16));
    int32_t offsets[8];
    _mm_storeu_si128((__m128i *)offsets,
                     _mm_madd_epi16(_mm_unpacklo_epi16(steps, drifts), strides));
    _mm_storeu_si128((__m128i *)offsets + 1,
                     _mm_madd_epi16(_mm_unpackhi_epi16(steps, drifts), strides));
    w->start[0] = color;
    for (int i = 0; i < 8; i++)
        w->start[offsets[i]] = color;
}
#endif

VTGI_INLINE void store_line(const vtgx_image *image, const vtgx_point *ends, uint8_t color)
{
    int dx = ends[1].x - ends[0].x, dy = ends[1].y - ends[0].y;
    int width = abs(dx), height = abs(dy), stride = image->width;
    ptrdiff_t across = 1 - 2 * (dx < 0), up = (ptrdiff_t)stride * (2 * (dy < 0) - 1);
    ptrdiff_t steep = -(ptrdiff_t)(height > width), swap = (across ^ up) & steep;
    int major = vtgi_max(width, height);
    bool backwards = (dx ^ ((dx ^ dy) & steep)) < 0;

    walk w = {vtgi_raster_pixel(image, ends->x, ends->y), across ^ swap, up ^ swap, 0, 0};
    int minor = width + height - major, error = (major - 1 + backwards) / 2;
#ifdef __SSE2__
    if (major <= SHORT_STEPS) {
        store_short(&w, major, minor, error, color);
        w.start[dx - (ptrdiff_t)dy * stride] = color;
        return;
    }
#endif
    set_slope(&w, major, minor, error);
    store_long(&w, major, color);
}

int vtgi_raster_path(vtgx *g, const vtgx_point *points, int count)
{
    uint8_t color = vtgi_ink_of(g).flip;
    for (int i = 0; i < count; i++)
        store_line(g->board, points + i, color);
    return count;
}

/* Any dash, mode and length. A bit of the dash lasts for a dot. */
static void step_through(const vtgx *g, const walk *w, const vtgx_segment *segment)
{
    vtgi_ink inks[2] = {{g->mode == VTGX_MODE_REPLACE ? 0 : 0xFF, 0}, vtgi_ink_of(g)};
    vtgx_segment s = *segment;
    uint64_t error = s.error;
    ptrdiff_t offset = 0;
    unsigned dot = g->info.dot, bit = s.phase / dot, within_dot = s.phase % dot;
    for (unsigned step = 0; step <= s.steps; step++) {
        vtgi_ink_pixel(w->start + offset, inks[s.dash >> (~bit & 15) & 1]);
        if (++within_dot == dot) {
            within_dot = 0;
            bit++;
        }
        error += s.minor;
        bool turns = error >= s.major;
        error -= turns ? s.major : 0;
        offset += w->along + (turns ? w->aside : 0);
    }
}

int vtgi_raster_line(vtgx *g, const vtgx_segment *segment)
{
    const vtgx_image *image = g->board;
    ptrdiff_t across = segment->step_x, up = -(ptrdiff_t)segment->step_y * image->width;
    walk w = {.start = vtgi_raster_pixel(image, segment->x0, segment->y0),
              .along = segment->steep ? up : across,
              .aside = segment->steep ? across : up};
    if (segment->dash != VTGX_DASH_SOLID || g->mode == VTGX_MODE_INVERT ||
        segment->major > LONGEST_MAJOR) {
        step_through(g, &w, segment);
    } else {
        set_slope(&w, segment->major, segment->minor, segment->error);
        store_long(&w, segment->steps, vtgi_ink_of(g).flip);
    }
    return 1;
}
