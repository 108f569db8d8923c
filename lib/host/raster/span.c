#include "host/raster/span.h"

/* Eight pixels of a pattern's row from column `x` on, as bytes of 00h or FFh. */
static uint64_t pattern_mask(unsigned bits, int x)
{
    static const uint8_t columns[16] = {128, 64, 32, 16, 8, 4, 2, 1, 128, 64, 32, 16, 8, 4, 2, 1};
    uint64_t mask;
    memcpy(&mask, columns + x % 8, sizeof mask);
    mask &= bits * VTGI_EVERY_BYTE;
    return ((mask + 0x7F * VTGI_EVERY_BYTE) >> 7 & VTGI_EVERY_BYTE) * 0xFF;
}

static void combine(uint8_t *run, size_t count, uint64_t keep, uint64_t flip)
{
    for (; count >= sizeof keep; count -= sizeof keep, run += sizeof keep) {
        uint64_t pixels;
        memcpy(&pixels, run, sizeof pixels);
        pixels = (pixels & keep) ^ flip;
        memcpy(run, &pixels, sizeof pixels);
    }
    const uint8_t *keeps = (const uint8_t *)&keep, *flips = (const uint8_t *)&flip;
    for (size_t i = 0; i < count; i++)
        vtgi_ink_pixel(run + i, (vtgi_ink){keeps[i], flips[i]});
}

/* Where a dot is several pixels, as on the 4014, each bit of a pattern covers a dot. */
static void fill_coarsely(const vtgx *g, int y, int x0, int x1, const uint8_t *pattern)
{
    int dot = g->info.dot;
    unsigned bits = pattern[7 - y / dot % 8];
    uint8_t *row = vtgi_raster_pixel(g->board, 0, y);
    for (int x = x0; x <= x1; x++) {
        if (bits & 0x80 >> x / dot % 8)
            vtgi_ink_pixel(row + x, vtgi_ink_of(g));
        else if (g->mode == VTGX_MODE_REPLACE)
            row[x] = 0;
    }
}

void vtgi_raster_span(const vtgx *g, int y, int x0, int x1, const uint8_t *pattern)
{
    x0 = vtgi_max(x0, g->clip.x0);
    x1 = vtgi_min(x1, g->clip.x1);
    if (x0 > x1 || y < g->clip.y0 || y > g->clip.y1)
        return;
    if (pattern && g->info.dot > 1) {
        fill_coarsely(g, y, x0, x1, pattern);
        return;
    }
    uint8_t *run = vtgi_raster_pixel(g->board, x0, y);
    vtgi_ink ink = vtgi_ink_of(g);
    if (vtgi_is_plain_fill(g, pattern)) {
        memset(run, ink.flip, x1 - x0 + 1);
        return;
    }
    uint64_t inked = pattern ? pattern_mask(pattern[7 - y % 8], x0) : UINT64_MAX;
    uint64_t gaps_kept = g->mode == VTGX_MODE_REPLACE ? 0 : ~inked;
    combine(run, x1 - x0 + 1, (ink.keep * VTGI_EVERY_BYTE & inked) | gaps_kept,
            ink.flip * VTGI_EVERY_BYTE & inked);
}
