/* From window units to device pixels. */
#ifndef VTGI_CORE_WINDOW_H
#define VTGI_CORE_WINDOW_H

#include <vintgfx/driver.h>

void vtgi_map_point(const vtgx *g, vtgx_point *point, int x, int y);
/* Maps and orders the corners. */
void vtgi_map_box(const vtgx *g, vtgx_box *box, int x0, int y0, int x1, int y1);
/* Turns a width and a height into pixels. */
void vtgi_map_size(const vtgx *g, vtgx_point *size);

/* A length along one axis in pixels of the other. */
int vtgi_upright(const vtgx *g, int level);
int vtgi_level(const vtgx *g, int upright);

#endif
