/* Between the library's order of bits and the GDC's. */
#include "chip.h"

/* The GDC starts every figure at bit 0 of its pattern. */
unsigned vtgi_vis3_line_pattern(const vtgx_segment *segment)
{
    unsigned dash = segment->dash, pattern = 0;
    uint8_t left;

    for (left = 16; left; left--, dash >>= 1)
        pattern = pattern << 1 | (dash & 1);
    left = segment->phase & 15;
    if (left)
        pattern = (pattern >> left | pattern << (16 - left)) & 0xFFFFU;
    return pattern;
}

void vtgi_vis3_turn_pattern(const vtgx_point *corner, const uint8_t *pattern, uint8_t *tile)
{
    uint8_t *byte = tile + 8, row, bits, turns;

    for (row = (uint8_t)~corner->y; byte != tile; ++row) {
        bits = pattern[row & 7];
        for (turns = ~(uint8_t)corner->x & 7; turns; --turns)
            bits = (uint8_t)(bits >> 1 | bits << 7);
        *--byte = bits;
    }
}

void vtgi_vis3_unpack(uint8_t *pixel, unsigned word)
{
    uint8_t left = VIS3_WORD_PIXELS, pairs;

    do {
        pairs = (uint8_t)((uint8_t)((VTGI_HIGH(word) & 0x11) << 2) | (VTGI_LOW(word) & 0x11));
        *pixel++ = (uint8_t)(pairs | pairs >> 3) & (VIS3_COLORS - 1);
        word >>= 1;
    } while (--left);
}
