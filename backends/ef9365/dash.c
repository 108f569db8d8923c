/* The chip's three kinds of dashes, at any phase and length. */
#include "ef9365/chip.h"

#include <string.h>

/* The longest vector after which every pattern starts again. */
#define WHOLE_PATTERNS 240
#define FIRST_DOT 0x8000U

/* How many pixels from here on are like the first. `dots` is not all alike. */
static uint8_t run_length(uint16_t dots)
{
    uint8_t length = 0;

    if (!(dots & FIRST_DOT))
        dots = (uint16_t)~dots;
    for (; dots & FIRST_DOT; dots <<= 1)
        ++length;
    return length;
}

/*
 * The chip starts every vector at the head of its pattern, so a line that starts elsewhere is led
 * in dash by dash. No dash is longer than the pattern's first, so these need no other style.
 */
static void draw_dashes(vtgx_ef9365 *chip, vtgx_segment *rest)
{
    vtgx_segment piece;

    for (;;) {
        uint8_t phase = (uint8_t)rest->phase & 15;
        uint16_t dots = rest->dash;
        uint8_t length = WHOLE_PATTERNS;

        for (; phase; --phase)
            dots = (uint16_t)(dots & FIRST_DOT ? dots << 1 | 1 : dots << 1);
        if (dots != rest->dash)
            length = run_length(dots);
        if (dots & FIRST_DOT) {
            memcpy(&piece, rest, sizeof piece);
            if (length <= piece.steps)
                vtgx_segment_shorten(&piece, length - 1);
            vtgi_ef_vector(chip, piece.x0, piece.y0, piece.x1, piece.y1);
        }
        if (length > rest->steps)
            return;
        vtgx_segment_advance(rest, length);
    }
}

int vtgi_ef_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_segment rest;
    uint8_t style;

    if (segment->dash == VTGX_DASH_DOTTED)
        style = EF_DOTTED;
    else if (segment->dash == VTGX_DASH_SHORT)
        style = EF_DASHED;
    else if (segment->dash == VTGX_DASH_DOT_DASH)
        style = EF_DOT_DASHED;
    else
        return vtgi_ef_solid_line(g, segment);
    memcpy(&rest, segment, sizeof rest);
    draw_dashes(vtgi_ef_begin(g, style), &rest);
    return 1;
}
