/* Which pixels of a row have one colour, for the flood. */
#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define match_word(g, ...) match_word(__VA_ARGS__)
#endif

/* A bit for each pixel of the next word that equals `word`'s, with the leftmost in bit 3. */
static uint8_t match_word(VTGI_CONTEXT, unsigned word)
{
    static const uint8_t by_difference[16] = {15, 7, 11, 3, 13, 5, 9, 1, 14, 6, 10, 2, 12, 4, 8, 0};
    uint8_t differs = vtgi_vis3_reply(g) ^ VTGI_LOW(word);

    differs |= vtgi_vis3_reply(g) ^ VTGI_HIGH(word);
    return by_difference[(uint8_t)(differs | differs >> 4) & 15];
}

void vtgi_vis3_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits)
{
    VTGI_LOCAL unsigned word;
    VTGI_LOCAL uint8_t words, byte;

    word = vtgi_vis3_planes[color] * 15U;
    words = (uint8_t)VIS3_WORDS(row);
    vtgi_vis3_request(g, row);
    do {
        byte = (uint8_t)(match_word(g, word) << 4);
        if (--words) {
            byte |= match_word(g, word);
            --words;
        }
        *bits++ = byte;
    } while (words);
    vtgi_vis3_end_reply(g);
}
