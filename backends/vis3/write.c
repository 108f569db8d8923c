/*
 * Putting a block. WDAT cannot carry pixels, only all ones or all zeros. So the box is erased, and
 * each word goes into the mask register and is set from there. Down a column the cursor steps the
 * same whatever the mask.
 */
#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define write_words(g, figure, ...) write_words(__VA_ARGS__)
#define write_column(g, ...) write_column(__VA_ARGS__)
#endif

const uint16_t vtgi_vis3_planes[VIS3_COLORS] = {0x0000, 0x0001, 0x0010, 0x0011, 0x0100, 0x0101,
                                                0x0110, 0x0111, 0x1000, 0x1001, 0x1010, 0x1011,
                                                0x1100, 0x1101, 0x1110, 0x1111};

unsigned vtgi_vis3_share(const vtgx_box *box, int x)
{
    int first = box->x0 > x ? box->x0 - x : 0;
    int end = box->x1 - x < VIS3_WORD_PIXELS ? box->x1 - x + 1 : VIS3_WORD_PIXELS;

    return VTGI_PAIR(first, end - first);
}

unsigned vtgi_vis3_pack(const uint8_t *pixels, unsigned share)
{
    VTGI_LOCAL uint8_t first, left;
    unsigned word = 0;

    first = VTGI_HIGH(share);
    left = VTGI_LOW(share);
    pixels += left;
    do
        word = (word << 1) + vtgi_vis3_planes[*--pixels & (VIS3_COLORS - 1)];
    while (--left);
    return word << first;
}

/* Sets the figure's mask in DC + 1 words. With `placed`, the cursor is at the first already. */
static void write_words(VTGI_CONTEXT, vtgi_vis3_figure *figure, uint8_t placed)
{
    if (placed) {
        vtgi_vis3_command(g, GDC_MASK);
        vtgi_vis3_word(g, figure->mask);
    } else {
        vtgi_vis3_cursor(g, figure);
    }
    figure->count = figure->values[GDC_DC] != 0;
    if (figure->count || !placed)
        vtgi_vis3_describe(g, figure, GDC_WDAT | GDC_SET);
    else
        vtgi_vis3_command(g, GDC_WDAT | GDC_SET);
    vtgi_vis3_word(g, GDC_WHOLE_WORD);
}

static void write_column(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride,
                         int x)
{
    VIS3_FIGURE;
    VTGI_LOCAL struct {
        const uint8_t *pixels;
        unsigned share, next, rows;
        uint8_t placed;
    } my;

    figure->start.x = x;
    figure->start.y = box->y1;
    figure->type = GDC_DOWN;
    my.pixels = x > box->x0 ? pixels + (x - box->x0) : pixels;
    my.share = vtgi_vis3_share(box, x);
    my.next = vtgi_vis3_pack(my.pixels, my.share);
    my.placed = 0;
    for (my.rows = (unsigned)(box->y1 - box->y0) + 1; my.rows; my.placed = figure->mask != 0) {
        figure->mask = my.next;
        for (figure->values[GDC_DC] = 0; --my.rows; ++figure->values[GDC_DC]) {
            my.pixels += stride;
            my.next = vtgi_vis3_pack(my.pixels, my.share);
            if (my.next != figure->mask)
                break;
        }
        if (figure->mask)
            write_words(g, figure, my.placed);
        figure->start.y -= figure->values[GDC_DC] + 1;
    }
}

int vtgi_vis3_write(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    uint8_t mode = g->mode;
    int x;

    if (VIS3->used_planes) {
        g->mode = VTGX_MODE_ERASE;
        vtgi_vis3_box(g, box, NULL);
        g->mode = mode;
    }
    VIS3->used_planes = VIS3_ALL_PLANES;
    VIS3->ready = 0;
    vtgi_vis3_ink(g, VIS3_ALL_PLANES | GDC_SET);
    if (VIS3->transfer)
        VIS3->transfer->write(g, box, pixels, stride);
    else
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS)
            write_column(g, box, pixels, stride, x);
    return 1;
}
