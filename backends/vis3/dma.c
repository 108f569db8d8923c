/*
 * Blocks by DMA. The card has no DMA controller: the program waits for the GDC's request and works
 * DACK through the control register. The card's manual lists DACK after the byte and NEC's around
 * it; following NEC is an assumption, kept in exchange().
 */
#include "chip.h"

/* Writes `value`, or if that is negative reads a byte. */
static uint8_t exchange(VTGI_CONTEXT, int value)
{
    uint8_t control = VIS3_RUNNING(g);

    vtgi_poll(g, VIS3->base | VIS3_DMA_REQUEST, VTGI_PAIR(VIS3_NO_REQUEST, 0));
    VIS3_OUT(g, VIS3_CONTROL, control | VIS3_DACK);
    if (value < 0)
        value = vtgi_in(g, VIS3->base | VIS3_DATA);
    else
        VIS3_OUT(g, VIS3_PARAMETER, (unsigned)value);
    VIS3_OUT(g, VIS3_CONTROL, control);
    return (uint8_t)value;
}

/* Rightwards, each row below the last. */
static void begin(VTGI_CONTEXT, const vtgx_box *box, uint8_t command)
{
    VIS3_FIGURE;
    int bytes = 2 * VIS3_WORDS(box);

    figure->start.x = box->x0;
    figure->start.y = box->y1;
    figure->type = GDC_RIGHT;
    figure->values[GDC_DC] = box->y1 - box->y0;
    figure->values[GDC_D] = command == GDC_DMAR ? bytes - 2 : bytes - 1;
    figure->values[GDC_D2] = (bytes - 2) >> 1;
    figure->count = command == GDC_DMAR ? GDC_D2 + 1 : GDC_D + 1;
    figure->mask = GDC_WHOLE_WORD;
    vtgi_vis3_cursor(g, figure);
    vtgi_vis3_describe(g, figure, command);
}

static void end(VTGI_CONTEXT)
{
    VIS3_AWAIT(g, GDC_DMA_RUNNING, 0);
}

static void write_block(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    size_t row = 0;
    unsigned word;
    int x, y;

    begin(g, box, GDC_DMAW | GDC_SET);
    for (y = box->y0; y <= box->y1; y++, row += stride) {
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS) {
            word = vtgi_vis3_pack(pixels + row + (x > box->x0 ? x - box->x0 : 0),
                                  vtgi_vis3_share(box, x));
            exchange(g, (uint8_t)word);
            exchange(g, (uint8_t)(word >> 8));
        }
    }
    end(g);
}

static uint8_t read_byte(VTGI_CONTEXT)
{
    return exchange(g, -1);
}

static void read_block(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    size_t row = 0;
    int y;

    begin(g, box, GDC_DMAR);
    for (y = box->y0; y <= box->y1; y++, row += stride)
        vtgi_vis3_unpack_row(g, box, pixels + row, read_byte);
    end(g);
    vtgi_vis3_end_reply(g);
}

void vtgx_vis3_dma(VTGI_CONTEXT, int on)
{
    static const struct vtgi_vis3_transfer by_dma = {write_block, read_block};

    VTGI_ENTER();
    if (vtgi_vis3_is_full(g))
        VIS3->transfer = on ? &by_dma : NULL;
}
