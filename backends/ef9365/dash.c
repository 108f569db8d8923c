/* The chip's three kinds of dashes, at any phase and length. */
#include "core/driver/segment.h"
#include "ef9365/chip.h"

VTGI_HOT;

/* The longest vector after which every pattern starts again. */
#define WHOLE_PATTERNS 240

#if VTGI_SMALL_MACHINE
#define draw_dashes(g, ...) draw_dashes(__VA_ARGS__)
#endif

/*
 * The chip starts every vector at the head of its pattern, which repeats after 2 << style dots.
 * A line that starts elsewhere is led in with solid dashes.
 */
static void draw_dashes(VTGI_CONTEXT, const vtgx_segment *segment, uint8_t style)
{
    static const uint8_t last_dots[] = {0, 3, 7, 15};
    VTGI_LOCAL vtgx_segment rest, piece;
    VTGI_LOCAL uint8_t lead, length;

    lead = (uint8_t)(0 - (uint8_t)segment->phase) & last_dots[style];
#if !VTGI_FOR_SIZE
    if (!lead && segment->steps < WHOLE_PATTERNS) {
        vtgi_ef_begin(g, style);
        vtgi_ef_vector(g, segment);
        return;
    }
#endif
    rest = *segment;
    for (;; lead = 0) {
        length = lead ? lead : (uint8_t)WHOLE_PATTERNS;
        piece = rest;
        if (rest.steps >= length)
            vtgx_segment_shorten(&piece, length - 1);
        if (lead) {
            vtgi_put_dashes(g, &piece);
        } else {
            vtgi_ef_begin(g, style);
            vtgi_ef_vector(g, &piece);
        }
        if (rest.steps < length)
            return;
        vtgx_segment_advance(&rest, length);
    }
}

int vtgi_ef_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL uint16_t dash;
    VTGI_LOCAL uint8_t style;

    if (g->mode == VTGX_MODE_INVERT && CHIP->invert) {
        /* That takes more port writes than runs do, and the 6502's board inverts by itself. */
#if defined(__SDCC) && !VTGI_FOR_SIZE
        return vtgi_ef_invert_line(g, segment);
#else
        return 0;
#endif
    }
    dash = segment->dash;
    if (dash == VTGX_DASH_SOLID)
        return vtgi_ef_solid_line(g, segment);
    if (dash == VTGX_DASH_DOTTED)
        style = EF_DOTTED;
    else if (dash == VTGX_DASH_SHORT)
        style = EF_DASHED;
    else if (dash == VTGX_DASH_DOT_DASH)
        style = EF_DOT_DASHED;
    else
        return 0;
    draw_dashes(g, segment, style);
    return 1;
}
