/* The chip's three kinds of dashes, at any phase and length. */
#include "core/line/line.h"
#include "ef9365/chip.h"

/* The longest vector after which every pattern starts again. */
#define WHOLE_PATTERNS 240

/*
 * The chip starts every vector at the head of its pattern, which repeats after 2 << style dots.
 * A line that starts elsewhere is led in with solid dashes.
 */
static void draw_dashes(vtgx *g, vtgx_segment *rest, uint8_t style)
{
    uint8_t lead = (uint8_t)(0 - (uint8_t)rest->phase) & (uint8_t)((2 << style) - 1);
    vtgx_segment piece;

    for (;; lead = 0) {
        uint8_t length = lead ? lead : (uint8_t)WHOLE_PATTERNS;
        uint8_t more = length <= rest->steps;

        piece = *rest;
        if (more)
            vtgx_segment_shorten(&piece, length - 1);
        if (lead)
            vtgi_put_dashes(g, &piece);
        else
            vtgi_ef_vector(vtgi_ef_begin(g, style), &piece);
        if (!more)
            return;
        vtgx_segment_advance(rest, length);
    }
}

int vtgi_ef_line(vtgx *g, const vtgx_segment *segment)
{
    uint16_t dash = segment->dash;
    vtgx_segment rest;
    uint8_t style;

    if (dash == VTGX_DASH_DOTTED)
        style = EF_DOTTED;
    else if (dash == VTGX_DASH_SHORT)
        style = EF_DASHED;
    else if (dash == VTGX_DASH_DOT_DASH)
        style = EF_DOT_DASHED;
    else
        return vtgi_ef_solid_line(g, segment);
    rest = *segment;
    draw_dashes(g, &rest, style);
    return 1;
}
