/*
 * Putting a block. WDAT cannot carry pixels, only all ones or all zeros. So the box is erased, and
 * each word goes into the mask register and is set from there. Down a column the cursor steps the
 * same whatever the mask.
 */
#include "chip.h"

unsigned vtgi_vis3_pack(const vtgx_box *box, const uint8_t *row, int x)
{
    static const uint16_t planes[VIS3_COLORS] = {0x0000, 0x0001, 0x0010, 0x0011, 0x0100, 0x0101,
                                                 0x0110, 0x0111, 0x1000, 0x1001, 0x1010, 0x1011,
                                                 0x1100, 0x1101, 0x1110, 0x1111};
    unsigned word = 0;

    x |= VIS3_WORD_PIXELS - 1;
    do {
        word <<= 1;
        if (x >= box->x0 && x <= box->x1)
            word |= planes[row[x - box->x0] & (VIS3_COLORS - 1)];
    } while (x-- & (VIS3_WORD_PIXELS - 1));
    return word;
}

static void write_column(vtgx_vis3 *board, const vtgx_box *box, const uint8_t *pixels,
                         size_t stride, int x)
{
    vtgi_vis3_figure run;
    unsigned word;
    int rows;
    uint8_t placed = 0;

    run.start.x = x;
    run.type = GDC_DOWN;
    for (run.start.y = box->y1; run.start.y >= box->y0; run.start.y -= rows) {
        word = vtgi_vis3_pack(box, pixels, x);
        for (rows = 1; run.start.y - rows >= box->y0; rows++) {
            pixels += stride;
            if (vtgi_vis3_pack(box, pixels, x) != word)
                break;
        }
        if (word) {
            if (placed)
                vtgi_vis3_mask(board, word);
            else
                vtgi_vis3_cursor(board, &run.start, word);
            run.values[GDC_DC] = rows - 1;
            run.count = rows > 1;
            if (run.count || !placed)
                vtgi_vis3_describe(board, &run);
            vtgi_vis3_command(board, GDC_WDAT | GDC_SET);
            vtgi_vis3_word(board, GDC_WHOLE_WORD);
        }
        placed = word != 0;
    }
}

int vtgi_vis3_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    uint8_t mode = g->mode;
    int x;

    if (board->used_planes) {
        g->mode = VTGX_MODE_ERASE;
        vtgx_lower_box(g, box, NULL);
        g->mode = mode;
    }
    board->used_planes = VIS3_ALL_PLANES;
    vtgi_vis3_ink(board, VIS3_ALL_PLANES | GDC_SET);
    if (board->transfer)
        board->transfer->write(board, box, pixels, stride);
    else
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS)
            write_column(board, box, pixels, stride, x);
    return 1;
}
