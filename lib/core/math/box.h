/* Boxes in device pixels. Both corners belong to a box. */
#ifndef VTGI_CORE_BOX_H
#define VTGI_CORE_BOX_H

#include <string.h>

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_box_visible(g, ...) vtgi_box_visible(__VA_ARGS__)
#endif

/* A box, two points and the start of a segment all hold x0, y0, x1 and y1 in this order. */
#define VTGI_COPY_CORNERS(to, from) memcpy(to, from, sizeof(vtgx_box))

/* Where vtgi_box_extend() starts. */
extern const vtgx_box vtgi_empty_box;

void vtgi_box_order(vtgx_box *box);
/* Cuts `box` down to `limit`; 0 if nothing is left. */
uint8_t vtgi_box_cut(vtgx_box *box, const vtgx_box *limit);
/* Widens `box` to hold a point. */
void vtgi_box_extend(vtgx_box *box, int x, int y);
uint8_t vtgi_box_visible(const VTGI_CONTEXT, const vtgx_box *box);

#endif
