/* Reading pixels, a row at a time. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define request(g, ...) request(__VA_ARGS__)
#define match_word(g, ...) match_word(__VA_ARGS__)
#endif

void vtgi_vis3_unpack(const vtgx_box *box, uint8_t *row, int x, unsigned word)
{
    VTGI_LOCAL uint8_t low, high, left;
    VTGI_LOCAL unsigned column, last;
    uint8_t pairs;

    low = VTGI_LOW(word);
    high = VTGI_HIGH(word);
    column = (unsigned)(x - box->x0);
    last = (unsigned)(box->x1 - box->x0);
    for (left = VIS3_WORD_PIXELS; left; --left, ++column) {
        if (column <= last) {
            pairs = (uint8_t)((low & 0x11) | (uint8_t)((high & 0x11) << 2));
            row[column] = (uint8_t)((pairs | pairs >> 3) & (VIS3_COLORS - 1));
        }
        low >>= 1;
        high >>= 1;
    }
}

/* Asks for the words of the box's top row. */
static void request(VTGI_CONTEXT, const vtgx_box *box)
{
    VIS3_FIGURE;

    figure->start.x = box->x0;
    figure->start.y = box->y1;
    figure->mask = GDC_WHOLE_WORD;
    figure->type = GDC_RIGHT;
    figure->count = GDC_DC + 1;
    /* The manuals differ on whether DC words come or one more. Ending the reply drops the extra. */
    figure->values[GDC_DC] = VIS3_WORDS(box);
    vtgi_vis3_cursor(g, figure);
    vtgi_vis3_describe(g, figure, GDC_RDAT);
}

void vtgi_vis3_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_LOCAL vtgx_box rest;
    VTGI_LOCAL uint8_t low, high;
    VTGI_LOCAL int x;

    if (VIS3->transfer) {
        VIS3->transfer->read(g, box, pixels, stride);
        return;
    }
    for (memcpy(&rest, box, sizeof rest);; --rest.y1, pixels += stride) {
        request(g, &rest);
        for (x = rest.x0 & ~3; x <= rest.x1; x += VIS3_WORD_PIXELS) {
            low = vtgi_vis3_reply(g);
            high = vtgi_vis3_reply(g);
            vtgi_vis3_unpack(&rest, pixels, x, VTGI_PAIR(high, low));
        }
        vtgi_vis3_end_reply(g);
        if (rest.y1 == rest.y0)
            return;
    }
}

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
    request(g, row);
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
