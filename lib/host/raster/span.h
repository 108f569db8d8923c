/* Filling runs of pixels, which is where most of the time of every fill goes. */
#ifndef VTGI_RASTER_SPAN_H
#define VTGI_RASTER_SPAN_H

#include "host/raster/hooks.h"

#include <string.h>

/* One colour, sixteen times: what a single vector store can take on every processor. */
typedef struct vtgi_paint {
    uint8_t bytes[16];
} vtgi_paint;

VTGI_INLINE vtgi_paint vtgi_paint_of(uint8_t color)
{
    vtgi_paint paint;
    memset(paint.bytes, color, sizeof paint.bytes);
    return paint;
}

VTGI_INLINE void vtgi_paint_ends(uint8_t *run, size_t count, const vtgi_paint *paint, size_t size)
{
    memcpy(run, paint->bytes, size);
    memcpy(run + count - size, paint->bytes, size);
}

/* As memset() for count >= 1, without the call. The last store overlaps the one before it. */
VTGI_INLINE void vtgi_paint_run(uint8_t *run, size_t count, const vtgi_paint *paint)
{
    if (count > 32) {
        uint8_t *last = run + count - 32;
        for (; run < last; run += 32)
            vtgi_paint_ends(run, 32, paint, 16);
        vtgi_paint_ends(last, 32, paint, 16);
    } else if (count >= 16) {
        vtgi_paint_ends(run, count, paint, 16);
    } else if (count >= 8) {
        vtgi_paint_ends(run, count, paint, 8);
    } else if (count >= 4) {
        vtgi_paint_ends(run, count, paint, 4);
    } else {
        run[0] = run[count / 2] = run[count - 1] = paint->bytes[0];
    }
}

/* Whether a fill just stores one colour. */
static inline bool vtgi_is_plain_fill(const vtgx *g, const uint8_t *pattern)
{
    return !pattern && g->mode != VTGX_MODE_INVERT;
}

/* Pixels x0 to x1 of row y in any mode and pattern, cut down to g->clip. */
void vtgi_raster_span(const vtgx *g, int y, int x0, int x1, const uint8_t *pattern);

#endif
