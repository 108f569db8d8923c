/* What the files of the raster driver share. */
#ifndef VTGI_RASTER_HOOKS_H
#define VTGI_RASTER_HOOKS_H

#include "host/raster/raster.h"
#include <stdbool.h>

#ifdef __GNUC__
#define VTGI_INLINE static inline __attribute__((always_inline))
#else
#define VTGI_INLINE static inline
#endif

#define VTGI_EVERY_BYTE 0x0101010101010101ULL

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

static inline int vtgi_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int vtgi_max(int a, int b)
{
    return a > b ? a : b;
}

int vtgi_raster_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
int vtgi_raster_frame(vtgx *g, const vtgx_box *box);
int vtgi_raster_line(vtgx *g, const vtgx_segment *segment);
int vtgi_raster_path(vtgx *g, const vtgx_point *points, int count);
int vtgi_raster_triangle(vtgx *g, const vtgx_point *corners, const uint8_t *pattern);
int vtgi_raster_oval(vtgx *g, const vtgx_oval *oval);
int vtgi_raster_flood(vtgx *g, int x, int y, const uint8_t *pattern);
int vtgi_raster_glyph(vtgx *g, int x, int y, const uint8_t *columns);

#endif
