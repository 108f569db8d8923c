/* Reading pixels from video RAM, in hexadecimal: that cannot be taken for keys, XON or XOFF. */
#include <string.h>

#include "grip/grip.h"

#define TILE_WIDTH 16

/* `strip` lies in one row of blocks. The bytes between its first and its last come unasked. */
static void read_plane(vtgx *g, const vtgx_box *strip, uint8_t *pixels, size_t stride, uint8_t bit)
{
    int x = strip->x0 & ~7, y = strip->y1, column, byte;

    vtgi_grip_seek(g, x, y);
    vtgi_grip_command_hex(g, GRIP_GET, (unsigned)((strip->x1 & ~7) - x + y - strip->y0 + 1));
    while (x <= strip->x1 && (byte = vtgi_grip_hex_reply(g)) >= 0) {
        if (y >= strip->y0 && y <= strip->y1)
            for (column = x - strip->x0; byte; byte >>= 1, ++column)
                if ((byte & 1) && column >= 0 && column <= strip->x1 - strip->x0)
                    pixels[(size_t)(strip->y1 - y) * stride + (size_t)column] |= bit;
        if (y & 7) {
            --y;
        } else {
            y += 7;
            x += GRIP_BLOCK;
        }
    }
    if (x > strip->x1)
        vtgi_grip_end_reply(g);
}

void vtgi_grip_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    vtgx_grip *board = GRIP_BOARD(g);
    vtgx_box strip;
    uint8_t plane, *top = pixels;
    int y;

    for (y = box->y0; y <= box->y1; ++y, top += stride)
        memset(top, 0, (size_t)(box->x1 - box->x0) + 1);
    vtgi_grip_choose(g, GRIP_SOURCE, &board->source, GRIP_CHANNEL_VIDEO);
    memcpy(&strip, box, sizeof strip);
    for (plane = 0; 1 << plane < g->info.colors; ++plane) {
        vtgi_grip_choose(g, GRIP_PLANE, &board->plane, plane);
        for (strip.y1 = box->y1; strip.y1 >= box->y0; strip.y1 = strip.y0 - 1) {
            strip.y0 = (strip.y1 & ~7) > box->y0 ? strip.y1 & ~7 : box->y0;
            read_plane(g, &strip, pixels + (size_t)(box->y1 - strip.y1) * stride, stride,
                       (uint8_t)(1 << plane));
        }
    }
}

static void xor_tile(vtgx *g, const vtgx_box *tile, const uint8_t *pattern)
{
    uint8_t pixels[GRIP_BLOCK * TILE_WIDTH], *row = pixels;
    int x, y;

    vtgi_grip_read(g, tile, pixels, TILE_WIDTH);
    for (y = tile->y1; y >= tile->y0; --y, row += TILE_WIDTH)
        for (x = tile->x0; x <= tile->x1; ++x)
            if (!pattern || (pattern[~y & 7] & 0x80 >> (x & 7)))
                row[x - tile->x0] ^= g->color;
    vtgi_grip_write(g, tile, pixels, TILE_WIDTH);
}

void vtgi_grip_xor(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_box tile;

    for (tile.y0 = box->y0; tile.y0 <= box->y1; tile.y0 = tile.y1 + 1) {
        tile.y1 = (tile.y0 | 7) < box->y1 ? tile.y0 | 7 : box->y1;
        for (tile.x0 = box->x0; tile.x0 <= box->x1; tile.x0 = tile.x1 + 1) {
            tile.x1 = tile.x0 | (TILE_WIDTH - 1);
            if (tile.x1 > box->x1)
                tile.x1 = box->x1;
            xor_tile(g, &tile, pattern);
        }
    }
}
