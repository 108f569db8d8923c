/* Which pixels of a row have one colour, for the flood. */
#include <string.h>

#include "grip/grip.h"

#if VTGI_SMALL_MACHINE
#define match_plane(g, ...) match_plane(__VA_ARGS__)
#endif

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
        vtgi_grip_request(g, row, plane);
        match_plane(g, bits, blocks, color & 1 ? 0xFF : 0);
    }
    /* A flood must come to an end even if the card has gone. */
    if (g->link->status)
        memset(bits, 0, blocks);
}
