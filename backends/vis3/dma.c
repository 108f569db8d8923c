/*
 * Blocks by DMA. The card has no DMA controller: the program waits for the GDC's request and works
 * DACK through the control register. The card's manual lists DACK after the byte and NEC's around
 * it; following NEC is an assumption, kept in exchange().
 */
#include "chip.h"

/* Writes `value`, or if that is negative reads a byte. */
static uint8_t exchange(vtgx_vis3 *board, int value)
{
    vtgx_link *link = board->link;
    uint8_t control = VIS3_CONTROL_OF(board);

    link->poll(link, board->base | VIS3_DMA_REQUEST, VIS3_NO_REQUEST, 0);
    VIS3_OUT(board, VIS3_CONTROL, control | VIS3_DACK);
    if (value < 0)
        value = link->read(link, board->base | VIS3_DATA);
    else
        VIS3_OUT(board, VIS3_PARAMETER, (unsigned)value);
    VIS3_OUT(board, VIS3_CONTROL, control);
    return (uint8_t)value;
}

/* Rightwards, each row below the last. */
static void begin(vtgx_vis3 *board, const vtgx_box *box, uint8_t command)
{
    vtgi_vis3_figure block;
    int bytes = 2 * VIS3_WORDS(box);

    block.start.x = box->x0;
    block.start.y = box->y1;
    block.type = GDC_RIGHT;
    block.values[GDC_DC] = box->y1 - box->y0;
    block.values[GDC_D] = command == GDC_DMAR ? bytes - 2 : bytes - 1;
    block.values[GDC_D2] = (bytes - 2) >> 1;
    block.count = command == GDC_DMAR ? GDC_D2 + 1 : GDC_D + 1;
    vtgi_vis3_cursor(board, &block.start, GDC_WHOLE_WORD);
    vtgi_vis3_describe(board, &block);
    vtgi_vis3_command(board, command);
}

static void end(vtgx_vis3 *board)
{
    VIS3_AWAIT(board, GDC_DMA_RUNNING, 0);
}

static void write_block(vtgx_vis3 *board, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    size_t row = 0;
    unsigned word;
    int x, y;

    begin(board, box, GDC_DMAW | GDC_SET);
    for (y = box->y0; y <= box->y1; y++, row += stride) {
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS) {
            word = vtgi_vis3_pack(box, pixels + row, x);
            exchange(board, (uint8_t)word);
            exchange(board, (uint8_t)(word >> 8));
        }
    }
    end(board);
}

static void read_block(vtgx_vis3 *board, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    size_t row = 0;
    unsigned word;
    int x, y;

    begin(board, box, GDC_DMAR);
    for (y = box->y0; y <= box->y1; y++, row += stride) {
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS) {
            word = exchange(board, -1);
            word |= (unsigned)exchange(board, -1) << 8;
            vtgi_vis3_unpack(box, pixels + row, x, word);
        }
    }
    end(board);
    vtgi_vis3_end_reply(board);
}

void vtgx_vis3_dma(vtgx *g, int on)
{
    static const struct vtgi_vis3_transfer by_dma = {write_block, read_block};
    vtgx_vis3 *board = vtgi_vis3_board(g);

    if (board)
        board->transfer = on ? &by_dma : NULL;
}
