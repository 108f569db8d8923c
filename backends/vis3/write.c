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

unsigned vtgi_vis3_pack(const vtgx_box *box, const uint8_t *row, int x)
{
    VTGI_LOCAL unsigned word, column, last;
    uint8_t left;

    word = 0;
    column = (unsigned)(x + VIS3_WORD_PIXELS - box->x0);
    last = (unsigned)(box->x1 - box->x0);
    for (left = VIS3_WORD_PIXELS; left; --left) {
        word <<= 1;
        if (--column <= last)
            word |= vtgi_vis3_planes[row[column] & (VIS3_COLORS - 1)];
    }
    return word;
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
    VTGI_LOCAL unsigned next;
    VTGI_LOCAL int y;
    VTGI_LOCAL uint8_t placed;

    figure->start.x = x;
    figure->type = GDC_DOWN;
    placed = 0;
    next = vtgi_vis3_pack(box, pixels, x);
    for (y = box->y1; y >= box->y0; placed = figure->mask != 0) {
        figure->start.y = y;
        figure->mask = next;
        while (--y >= box->y0 && (next = vtgi_vis3_pack(box, pixels += stride, x)) == figure->mask)
            continue;
        figure->values[GDC_DC] = figure->start.y - y - 1;
        if (figure->mask)
            write_words(g, figure, placed);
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
    vtgi_vis3_ink(g, VIS3_ALL_PLANES | GDC_SET);
    if (VIS3->transfer)
        VIS3->transfer->write(g, box, pixels, stride);
    else
        for (x = box->x0 & ~3; x <= box->x1; x += VIS3_WORD_PIXELS)
            write_column(g, box, pixels, stride, x);
    return 1;
}
