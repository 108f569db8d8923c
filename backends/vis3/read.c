/* Getting a block, a row at a time. */
#include "chip.h"

void vtgi_vis3_unpack(const vtgx_box *box, uint8_t *row, int x, unsigned word)
{
    uint8_t low = (uint8_t)word;
    uint8_t high = (uint8_t)(word >> 8);
    uint8_t pairs;

    do {
        pairs = (uint8_t)((low & 0x11) | (high & 0x11) << 2);
        if (x >= box->x0 && x <= box->x1)
            row[x - box->x0] = (uint8_t)((pairs | pairs >> 3) & (VIS3_COLORS - 1));
        low >>= 1;
        high >>= 1;
    } while (++x & (VIS3_WORD_PIXELS - 1));
}

static void read_row(vtgx_vis3 *board, const vtgx_box *box, uint8_t *row, int y)
{
    vtgi_vis3_figure words;
    unsigned word;
    int x = box->x0 & ~3;

    words.start.x = x;
    words.start.y = y;
    words.type = GDC_RIGHT;
    words.count = GDC_DC + 1;
    /* The manuals differ on whether DC words come or one more. Ending the reply drops the extra. */
    words.values[GDC_DC] = VIS3_WORDS(box);
    vtgi_vis3_cursor(board, &words.start, GDC_WHOLE_WORD);
    vtgi_vis3_describe(board, &words);
    vtgi_vis3_command(board, GDC_RDAT);
    for (; x <= box->x1; x += VIS3_WORD_PIXELS) {
        word = vtgi_vis3_reply(board);
        word |= (unsigned)vtgi_vis3_reply(board) << 8;
        vtgi_vis3_unpack(box, row, x, word);
    }
    vtgi_vis3_end_reply(board);
}

void vtgi_vis3_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    int y = box->y1;

    if (board->transfer) {
        board->transfer->read(board, box, pixels, stride);
        return;
    }
    read_row(board, box, pixels, y);
    while (y-- > box->y0)
        read_row(board, box, pixels += stride, y);
}
