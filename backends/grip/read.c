/* Reading pixels from video RAM, in hexadecimal: that cannot be taken for keys, XON or XOFF. */
#include <string.h>

#include "grip/grip.h"

#define TILE_WIDTH 16

#if VTGI_SMALL_MACHINE
#define request(g, ...) request(__VA_ARGS__)
#define read_plane(g, ...) read_plane(__VA_ARGS__)
#define match_plane(g, ...) match_plane(__VA_ARGS__)
#define xor_tile(g, ...) xor_tile(__VA_ARGS__)
#endif

/* `strip` lies in one row of blocks. The bytes between its first and its last come unasked. */
static void request(VTGI_CONTEXT, const vtgx_box *strip, uint8_t plane)
{
    int left = strip->x0 & ~7;

    vtgi_grip_choose(g, GRIP_SOURCE, &GRIP->source, GRIP_CHANNEL_VIDEO);
    vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, plane);
    vtgi_grip_seek(g, left, strip->y1);
    vtgi_grip_command_hex(g, GRIP_GET,
                          (unsigned)((strip->x1 & ~7) - left + strip->y1 - strip->y0 + 1));
}

/* Sets `bit` in each pixel whose bit of `dots` is set, from bit 0 on. */
static void spread(uint8_t *pixel, uint8_t dots, uint8_t bit)
{
    while (dots) {
        if (dots & 1)
            *pixel |= bit;
        dots >>= 1;
        ++pixel;
    }
}

static void read_plane(VTGI_CONTEXT, const vtgx_box *strip, uint8_t *pixels, size_t stride,
                       uint8_t plane)
{
    VTGI_LOCAL uint8_t rows, row, first, wanted, bit;
    VTGI_LOCAL int beyond, byte;
    VTGI_LOCAL size_t offset;

    request(g, strip, plane);
    bit = (uint8_t)(1 << plane);
    rows = (uint8_t)(strip->y1 - strip->y0 + 1);
    first = strip->x0 & 7;
    /* The columns right of the block being read, or as a negative number those that it has over. */
    beyond = strip->x1 - (strip->x0 | 7);
    for (;; beyond -= GRIP_BLOCK) {
        wanted = beyond < 0 ? (uint8_t)(0xFF >> -beyond) : 0xFF;
        for (row = rows, offset = 0; row; --row, offset += stride) {
            if ((byte = vtgi_grip_hex_reply(g)) < 0)
                return;
            spread(pixels + offset, (uint8_t)((uint8_t)byte & wanted) >> first, bit);
        }
        if (beyond <= 0)
            break;
        if (!vtgi_grip_skip_reply(g, GRIP_BLOCK - rows))
            return;
        pixels += GRIP_BLOCK - first;
        first = 0;
    }
    vtgi_grip_end_reply(g);
}

void vtgi_grip_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_LOCAL vtgx_box whole, strip;
    VTGI_LOCAL size_t offset;
    VTGI_LOCAL uint8_t plane;

    memcpy(&whole, box, sizeof whole);
    memcpy(&strip, box, sizeof strip);
    for (offset = 0; strip.y0 <= whole.y1; ++strip.y0, offset += stride)
        memset(pixels + offset, 0, (size_t)(whole.x1 - whole.x0) + 1);
    for (plane = 0; (uint8_t)(1 << plane) < g->info.colors; ++plane) {
        for (strip.y1 = whole.y1; strip.y1 >= whole.y0; strip.y1 = strip.y0 - 1) {
            strip.y0 = (strip.y1 & ~7) > whole.y0 ? strip.y1 & ~7 : whole.y0;
            read_plane(g, &strip, pixels + (size_t)(whole.y1 - strip.y1) * stride, stride, plane);
        }
    }
}

/* Clears the bits of the pixels that differ in this plane from `wanted`, which is 00h or FFh. */
static void match_plane(VTGI_CONTEXT, uint8_t *bits, uint8_t blocks, uint8_t wanted)
{
    int byte;

    while ((byte = vtgi_grip_hex_reply(g)) >= 0) {
        *bits++ &= vtgi_grip_mirror((uint8_t) ~(byte ^ wanted));
        if (!--blocks) {
            vtgi_grip_end_reply(g);
            return;
        }
        if (!vtgi_grip_skip_reply(g, GRIP_BLOCK - 1))
            return;
    }
}

void vtgi_grip_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits)
{
    uint8_t blocks = (uint8_t)(((unsigned)(row->x1 - row->x0) >> 3) + 1), plane;

    memset(bits, 0xFF, blocks);
    for (plane = 0; (uint8_t)(1 << plane) < g->info.colors; ++plane, color >>= 1) {
        request(g, row, plane);
        match_plane(g, bits, blocks, color & 1 ? 0xFF : 0);
    }
    /* A flood must come to an end even if the card has gone. */
    if (g->link->status)
        memset(bits, 0, blocks);
}

static void xor_tile(VTGI_CONTEXT, const vtgx_box *tile, const uint8_t *pattern)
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

void vtgi_grip_xor(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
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
