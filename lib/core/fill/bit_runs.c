#include "core/fill/fill.h"
#include "core/fill/mask.h"

/* The first bit from `bit` on that differs from those of `same`, or `end`. */
static unsigned skip_bits(const uint8_t *bits, unsigned bit, unsigned end, uint8_t same)
{
    while (bit < end) {
        uint8_t rest = (uint8_t)((bits[bit >> 3] ^ same) << (bit & 7));

        if (rest & 0x80)
            return bit;
        bit = (rest ? bit : bit | 7) + 1;
    }
    return end;
}

void vtgi_put_bit_runs(VTGI_CONTEXT, const vtgx_box *row, const uint8_t *bits, unsigned first,
                       const uint8_t *pattern)
{
    unsigned end = first + (unsigned)(row->x1 - row->x0) + 1;
    unsigned bit = first;
    vtgx_box run;

    run = *row;
    while ((bit = skip_bits(bits, bit, end, 0x00)) < end) {
        run.x0 = row->x0 + (int)(bit - first);
        bit = skip_bits(bits, bit, end, 0xFF);
        run.x1 = row->x0 + (int)(bit - first) - 1;
        vtgi_fill(g, &run, pattern);
    }
}
