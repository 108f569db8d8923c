/* Reading pixels, a row at a time. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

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
            vtgi_vis3_unpack(my.to, VTGI_PAIR(my.high, my.low));
        } else {
            vtgi_vis3_unpack(my.part, VTGI_PAIR(my.high, my.low));
            memcpy(my.to, my.part + my.skip, my.count);
            my.skip = 0;
        }
    }
}

void vtgi_vis3_request(VTGI_CONTEXT, const vtgx_box *box)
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
        vtgi_vis3_request(g, &rest);
        vtgi_vis3_unpack_row(g, &rest, pixels, vtgi_vis3_reply);
        vtgi_vis3_end_reply(g);
        if (rest.y1 == rest.y0)
            return;
    }
}
