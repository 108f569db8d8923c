/* Filled boxes and polygons, in device pixels. */
#ifndef VTGI_CORE_FILL_H
#define VTGI_CORE_FILL_H

#include "core/line/line.h"

#if VTGI_SMALL_MACHINE
#define vtgi_fill(g, ...) vtgi_fill(__VA_ARGS__)
#define vtgi_split_box(g, ...) vtgi_split_box(__VA_ARGS__)
#define vtgi_put_solid_box(g, ...) vtgi_put_solid_box(__VA_ARGS__)
#define vtgi_fill_path(g, ...) vtgi_fill_path(__VA_ARGS__)
#define vtgi_flood_runs(g, ...) vtgi_flood_runs(__VA_ARGS__)
#endif

#define VTGI_FILL_PATTERN(g) ((g)->core.patterned ? (g)->core.pattern : NULL)

/* Orders and clips the corners, then fills. */
void vtgi_fill(VTGI_CONTEXT, vtgx_box *box, const uint8_t *pattern);
void vtgi_put_solid_box(VTGI_CONTEXT, const vtgx_box *box);
/* The same without the `box` hook, which has declined. */
void vtgi_split_box(VTGI_CONTEXT, const vtgx_box *box);
void vtgi_fill_path(VTGI_CONTEXT, const vtgi_path *path, const uint8_t *pattern);
/* Floods from a pixel in the clip box, by reading back. Returns NULL, or why it had to stop. */
const char *vtgi_flood_runs(VTGI_CONTEXT, const vtgx_point *seed, const uint8_t *pattern);

#endif
