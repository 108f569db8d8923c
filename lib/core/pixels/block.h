/* Placing a block of pixels on the device. */
#ifndef VTGI_CORE_BLOCK_H
#define VTGI_CORE_BLOCK_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_place_block(g, ...) vtgi_place_block(__VA_ARGS__)
#endif

typedef struct vtgi_block {
    vtgx_box box;
    const uint8_t *pixels;
    size_t stride;
    size_t first_row;      /* the bytes of the rows that are cut off at the top */
    unsigned first_column; /* the pixels that are cut off on the left */
} vtgi_block;

/*
 * Checks the block at (box.x0, box.y0) of size (box.x1, box.y1), and makes `box` its pixels within
 * `limit`. Returns 0 if there are none.
 */
uint8_t vtgi_place_block(VTGI_CONTEXT, vtgi_block *block, const vtgx_box *limit);
void vtgi_memory_box(const VTGI_CONTEXT, vtgx_box *box);

#endif
