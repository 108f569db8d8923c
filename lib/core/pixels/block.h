/* Placing a block of pixels on the device. */
#ifndef VTGI_CORE_BLOCK_H
#define VTGI_CORE_BLOCK_H

#include "core/driver/context.h"

/*
 * Places the block at (x0, y0) of size (x1, y1) and cuts it down to `limit`. Returns 0 if nothing
 * is left; otherwise `skipped` counts the columns lost on the left and the rows lost at the top.
 */
uint8_t vtgi_place_block(VTGI_CONTEXT, vtgx_box *box, const vtgx_box *limit, vtgx_point *skipped);
void vtgi_memory_box(const VTGI_CONTEXT, vtgx_box *box);

#endif
