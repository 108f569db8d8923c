/* Filled boxes and polygons, in device pixels. */
#ifndef VTGI_CORE_FILL_H
#define VTGI_CORE_FILL_H

#include "core/line/line.h"

#define VTGI_FILL_PATTERN(g) ((g)->core.patterned ? (g)->core.pattern : NULL)

/* Orders and clips the corners, then fills. */
void vtgi_fill(vtgx *g, vtgx_box *box, const uint8_t *pattern);
void vtgi_put_solid_box(vtgx *g, const vtgx_box *box);
void vtgi_fill_path(vtgx *g, const vtgi_path *path, const uint8_t *pattern);

#endif
