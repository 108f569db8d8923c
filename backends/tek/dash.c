/*
 * Dashes on the 4014, where a bit of the mask is one dot long. The terminal has the named ones and
 * is assumed to start them afresh at each move. So a line that begins within a period, like one
 * with any other mask, is drawn dash by dash until the terminal can take over.
 */
#include "terminal.h"

#include <string.h>

#define PERIOD (16 * TEK_DOT)

#if VTGI_SMALL_MACHINE
#define draw_styled(g, ...) draw_styled(__VA_ARGS__)
#define draw_dash(g, ...) draw_dash(__VA_ARGS__)
#endif

static uint8_t find_style(uint16_t dash)
{
    static const uint16_t masks[TEK_STYLES] = {TEK_STYLE_MASKS};
    uint8_t style = TEK_STYLES - 1;

    while (style != TEK_STYLE_SOLID && masks[style] != dash)
        --style;
    return style;
}

static uint8_t is_inked(uint16_t dash, unsigned phase)
{
    return (dash & 0x8000U >> (phase % PERIOD / TEK_DOT)) != 0;
}

/* Returns 0 if the terminal's dashes would be out of step. */
static uint8_t draw_styled(VTGI_CONTEXT, const vtgx_segment *line, uint8_t style, uint8_t phase)
{
    vtgx_point ends[2];

    vtgi_tek_get_ends(line, ends);
    if (TEK->mode != TEK_GS || TEK->style != style || TEK->phase != phase ||
        !vtgi_tek_is_at(g, ends->x, ends->y)) {
        if (phase)
            return 0;
        vtgi_tek_style(g, style);
        if (TEK->phase)
            vtgi_tek_jump(g, ends->x, ends->y);
        vtgi_tek_move(g, ends->x, ends->y);
    }
    vtgi_tek_draw(g, ends[1].x, ends[1].y);
    TEK->phase = (uint8_t)((phase + line->steps) % PERIOD);
    return 1;
}

/* Draws the first `steps` + 1 units, and leaves `line` at the last of them. */
static void draw_dash(VTGI_CONTEXT, vtgx_segment *line, unsigned steps)
{
    vtgx_point ends[2];

    vtgi_tek_get_ends(line, ends);
    vtgx_segment_advance(line, steps);
    ends[1].x = line->x0;
    ends[1].y = line->y0;
    vtgi_tek_vector(g, ends);
}

void vtgi_tek_dashed(VTGI_CONTEXT, const vtgx_segment *segment)
{
    uint8_t style = find_style(segment->dash);
    unsigned phase = segment->phase % PERIOD;
    vtgx_segment line;
    unsigned length, steps;
    uint8_t inked;

    memcpy(&line, segment, sizeof line);
    while (style == TEK_STYLE_SOLID || !draw_styled(g, &line, style, (uint8_t)phase)) {
        inked = is_inked(line.dash, phase);
        length = TEK_DOT - phase % TEK_DOT;
        while (length <= line.steps && is_inked(line.dash, phase + length) == inked)
            length += TEK_DOT;
        phase = (phase + length) % PERIOD;
        if (inked) {
            /* The beam is a dot wide, so a dash ends where its last dot begins. */
            steps = length > TEK_DOT ? length - TEK_DOT : 0;
            if (steps > line.steps)
                steps = line.steps;
            draw_dash(g, &line, steps);
            length -= steps;
        }
        if (length > line.steps)
            return;
        vtgx_segment_advance(&line, length);
    }
}
