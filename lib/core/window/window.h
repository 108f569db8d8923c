/* From window units to device pixels. */
#ifndef VTGI_CORE_WINDOW_H
#define VTGI_CORE_WINDOW_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_map_point(g, ...) vtgi_map_point(__VA_ARGS__)
#define vtgi_map_corners(g, ...) vtgi_map_corners(__VA_ARGS__)
#define vtgi_unmap(g, ...) vtgi_unmap(__VA_ARGS__)
#define vtgi_map_box(g, ...) vtgi_map_box(__VA_ARGS__)
#define vtgi_map_size(g, ...) vtgi_map_size(__VA_ARGS__)
#define vtgi_upright(g, ...) vtgi_upright(__VA_ARGS__)
#define vtgi_level(g, ...) vtgi_level(__VA_ARGS__)
#endif

/* Pixels beyond this may have been stopped at the end of the int range. */
#define VTGI_FAR_AWAY (INT_MAX / 2)

/* One axis of the mapping from one box to another. The assembly twins of map_by.c know its layout.
 */
typedef struct vtgi_axis {
    int from;
    uint8_t reversed;    /* 0xFF or 0 */
    unsigned span, size; /* of the first box, and of the second */
    int to;
} vtgi_axis;

void vtgi_find_axes(vtgi_axis *axes, const vtgx_box *from, const vtgx_box *to);
/* Gives other than 0 if the point comes out far away. */
uint8_t vtgi_map_by(vtgx_point *point, const vtgi_axis *axes);
/* From pixels to the units of a window, which there must be. */
void vtgi_unmap(const VTGI_CONTEXT, vtgx_point *point);

void vtgi_map_point(const VTGI_CONTEXT, vtgx_point *point, int x, int y);
/* Each maps and orders the corners. */
void vtgi_map_corners(const VTGI_CONTEXT, vtgx_box *box);
void vtgi_map_box(const VTGI_CONTEXT, vtgx_box *box, int x0, int y0, int x1, int y1);
/* Turns a width and a height into pixels. */
void vtgi_map_size(const VTGI_CONTEXT, vtgx_point *size);

/* A length along one axis in pixels of the other. */
int vtgi_upright(const VTGI_CONTEXT, int level);
int vtgi_level(const VTGI_CONTEXT, int upright);

#endif
