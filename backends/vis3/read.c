/* Reading pixels, a row at a time. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define request(g, ...) request(__VA_ARGS__)
#define match_word(g, ...) match_word(__VA_ARGS__)
#endif

static void unpack(uint8_t *pixel, unsigned word)
{
    uint8_t left = VIS3_WORD_PIXELS, pairs;

    do {
        pairs = (uint8_t)((uint8_t)((VTGI_HIGH(word) & 0x11) << 2) | (VTGI_LOW(word) & 0x11));
        *pixel++ = (uint8_t)(pairs | pairs >> 3) & (VIS3_COLORS - 1);
        word >>= 1;
    } while (--left);
}

void vtgi_vis3_unpack_row(VTGI_CONTEXT, const vtgx_box *box, uint8_t *row,
                          uint8_t (*next_byte)(VTGI_CONTEXT))
{
    VTGI_LOCAL struct {
        uint8_t *to;
        int left;
        uint8_t skip, count, low, high, part[VIS3_WORD_PIXELS];
    } my;

    my.to = row;
    my.skip = (uint8_t)box->x0 & 3;
    for (my.left = box->x1 - box->x0 + 1; my.left; my.left -= my.count, my.to += my.count) {
        my.low = next_byte(g);
        my.high = next_byte(g);
        my.count = VIS3_WORD_PIXELS - my.skip;
        if ((unsigned)my.left < my.count)
            my.count = (uint8_t)my.left;
        if (my.count == VIS3_WORD_PIXELS) {
            unpack(my.to, VTGI_PAIR(my.high, my.low));
        } else {
            unpack(my.part, VTGI_PAIR(my.high, my.low));
            memcpy(my.to, my.part + my.skip, my.count);
            my.skip = 0;
        }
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

    if (VIS3->transfer) {
        VIS3->transfer->read(g, box, pixels, stride);
        return;
    }
    for (memcpy(&rest, box, sizeof rest);; --rest.y1, pixels += stride) {
        request(g, &rest);
        vtgi_vis3_unpack_row(g, &rest, pixels, vtgi_vis3_reply);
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
