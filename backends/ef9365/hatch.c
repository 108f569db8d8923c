/*
 * The chip has no fill patterns, but hatches and the chequerboard are made of whole lines, and a
 * vector costs no more than a dot. A line moves `slant` (-1, 0 or 1) to the right for each row up.
 */
#include "core/line/line.h"
#include "ef9365/chip.h"

#define SIDE 8
/* In a lower box a line has too few dots to pay. */
#define LEAST_RISE 4

/* Whether each row of the pattern is the one below it, moved by the slant. */
static uint8_t has_slant(const uint8_t *pattern, int slant)
{
    uint8_t row, turn = (uint8_t)slant & (SIDE - 1);

    for (row = SIDE - 1; row; --row, ++pattern)
        if (pattern[0] != (uint8_t)(EF_PAIR(pattern[1], pattern[1]) >> turn))
            return 0;
    return 1;
}

uint8_t vtgi_ef_hatch(vtgx_ef9365 *chip, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_segment line;
    vtgx_point ends[2];
    int slant = 1, lean, last;

    ends[0].y = box->y0;
    ends[1].y = box->y1;
    lean = ends[1].y - ends[0].y;
    if (lean < LEAST_RISE)
        return 0;
    while (!has_slant(pattern, slant))
        if (--slant < -1)
            return 0;
    pattern += (uint8_t)~ends[0].y & (SIDE - 1);
    last = box->x1 + lean;
    ends[0].x = box->x0 - lean;
    for (lean *= slant; ends[0].x <= last; ++ends[0].x) {
        if (!((uint8_t)(*pattern << ((uint8_t)ends[0].x & (SIDE - 1))) & 0x80))
            continue;
        ends[1].x = ends[0].x + lean;
        vtgi_segment_init(&line, ends);
        if (vtgi_segment_clip(&line, box, 0))
            vtgi_ef_vector(chip, &line);
    }
    return 1;
}
