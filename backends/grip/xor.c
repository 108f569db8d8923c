/* Inverting in colour, which the card cannot do: the pixels are read, changed and written. */
#include <string.h>

#include "grip/grip.h"

#define TILE_WIDTH 16

#if VTGI_SMALL_MACHINE
#define xor_tile(g, ...) xor_tile(__VA_ARGS__)
#endif

/* A tile lies in one row of blocks, and has at most TILE_WIDTH columns. */
static void xor_tile(VTGI_CONTEXT, const vtgx_box *tile, const uint8_t *pattern)
{
    VTGI_LOCAL uint8_t pixels[GRIP_BLOCK * TILE_WIDTH];
    VTGI_LOCAL uint8_t place, bits;

    memset(pixels, 0, sizeof pixels);
    vtgi_grip_read(g, tile, pixels, TILE_WIDTH);
    for (place = 0; place < (uint8_t)sizeof pixels; ++place) {
        bits = pattern ? pattern[(uint8_t)(place / TILE_WIDTH + ~(uint8_t)tile->y1) & 7] : 0xFF;
        if ((uint8_t)(bits << ((uint8_t)(place + (uint8_t)tile->x0) & 7)) & 0x80)
            pixels[place] ^= g->color;
    }
    vtgi_grip_write(g, tile, pixels, TILE_WIDTH);
}

void vtgi_grip_xor(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL vtgx_box whole, tile;

    memcpy(&whole, box, sizeof whole);
    for (tile.y0 = whole.y0; whole.y1 >= tile.y0; tile.y0 = tile.y1 + 1) {
        tile.y1 = tile.y0 | 7;
        if (whole.y1 < tile.y1)
            tile.y1 = whole.y1;
        for (tile.x0 = whole.x0; whole.x1 >= tile.x0; tile.x0 = tile.x1 + 1) {
            tile.x1 = tile.x0 | (TILE_WIDTH - 1);
            if (whole.x1 < tile.x1)
                tile.x1 = whole.x1;
            xor_tile(g, &tile, pattern);
        }
    }
}
