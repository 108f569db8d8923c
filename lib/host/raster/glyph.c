/* The cell font at its own size. Larger and turned text is quick enough as boxes. */
#include "core/text/text.h"
#include "host/raster/hooks.h"

#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* A column is a byte, so one bit of each column is a mask for a row of pixels. */
static void stamp(uint8_t *corner, ptrdiff_t up, const uint8_t *columns, vtgi_ink ink)
{
    uint32_t cleared = (uint8_t)~ink.keep, four;
    memcpy(&four, columns, sizeof four);
    for (int row = 0; row < VTGI_CELL_HEIGHT; row++) {
        uint8_t *at = corner + row * up;
        uint32_t dots = four >> row & (uint32_t)VTGI_EVERY_BYTE, dot = columns[4] >> row & 1,
                 pixels;
        memcpy(&pixels, at, sizeof pixels);
        pixels = (pixels & ~(dots * cleared)) ^ dots * ink.flip;
        memcpy(at, &pixels, sizeof pixels);
        at[4] = (uint8_t)((at[4] & ~(dot * cleared)) ^ dot * ink.flip);
    }
}

#ifdef __SSE2__
#define STAMPED_WIDTH 8

/* The same, two rows at a time. It rewrites STAMPED_WIDTH pixels of each. */
static void stamp_pairs(uint8_t *corner, ptrdiff_t up, const uint8_t *columns, vtgi_ink ink)
{
    uint32_t four;
    memcpy(&four, columns, sizeof four);
    __m128i bits = _mm_set1_epi64x((int64_t)(four | (uint64_t)columns[4] << 32));
    __m128i rows = _mm_set_epi64x(2 * VTGI_EVERY_BYTE, VTGI_EVERY_BYTE);
    __m128i cleared = _mm_set1_epi8((char)~ink.keep), flip = _mm_set1_epi8((char)ink.flip);
    for (int row = 0; row < VTGI_CELL_HEIGHT; row += 2, rows = _mm_slli_epi64(rows, 2)) {
        __m128i *lower = (__m128i *)(corner + row * up),
                *upper = (__m128i *)(corner + (row + 1) * up);
        __m128i pixels = _mm_unpacklo_epi64(_mm_loadl_epi64(lower), _mm_loadl_epi64(upper));
        __m128i dots = _mm_cmpeq_epi8(_mm_and_si128(bits, rows), rows);
        __m128i change = _mm_xor_si128(_mm_and_si128(pixels, cleared), flip);
        pixels = _mm_xor_si128(pixels, _mm_and_si128(change, dots));
        _mm_storel_epi64(lower, pixels);
        _mm_storel_epi64(upper, _mm_unpackhi_epi64(pixels, pixels));
    }
}
#endif

int vtgi_raster_glyph(vtgx *g, int x, int y, const uint8_t *columns)
{
    const vtgx_text_style *style = &g->text;
    if (style->width != VTGI_CELL_WIDTH || style->height != VTGI_CELL_HEIGHT || style->angle)
        return 0;
    const vtgx_image *image = g->board;
    uint8_t *corner = vtgi_raster_pixel(image, x, y);
    ptrdiff_t up = style->slanted - image->width;
#ifdef __SSE2__
    if (x + STAMPED_WIDTH + style->slanted * VTGI_CELL_HEIGHT <= image->width) {
        stamp_pairs(corner, up, columns, vtgi_ink_of(g));
        return 1;
    }
#endif
    stamp(corner, up, columns, vtgi_ink_of(g));
    return 1;
}
