/* What the files of the raster driver share. */
#ifndef VTGI_RASTER_HOOKS_H
#define VTGI_RASTER_HOOKS_H

#include "raster/raster.h"
#include <stdbool.h>

#ifdef __GNUC__
#define VTGI_INLINE static inline __attribute__((always_inline))
#else
#define VTGI_INLINE static inline
#endif

/* Every write mode is (pixel & keep) ^ flip. */
typedef struct vtgi_ink {
    uint8_t keep, flip;
} vtgi_ink;

static inline vtgi_ink vtgi_ink_of(const vtgx *g)
{
    vtgi_ink ink = {g->mode == VTGX_MODE_INVERT ? 0xFF : 0,
                    g->mode == VTGX_MODE_ERASE ? 0 : g->color};
    return ink;
}

static inline void vtgi_ink_pixel(uint8_t *pixel, vtgi_ink ink)
{
    *pixel = (*pixel & ink.keep) ^ ink.flip;
}

int vtgi_raster_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
int vtgi_raster_line(vtgx *g, const vtgx_segment *segment);

#endif
