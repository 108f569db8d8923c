/* Solid and dashed lines. */
#include "chip.h"

int vtgi_vis3_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VIS3_FIGURE;
    VTGI_LOCAL unsigned pattern;

    if (!vtgi_vis3_segment_figure(figure, segment))
        return 0;
    if (segment->dash == VTGX_DASH_SOLID) {
        vtgi_vis3_solid_lines(g);
        vtgi_vis3_draw(g, figure);
        return 1;
    }
    pattern = vtgi_vis3_line_pattern(segment);
    VIS3->tile[0] = (uint8_t)pattern;
    VIS3->tile[1] = (uint8_t)(pattern >> 8);
    vtgi_vis3_first_pass(g);
    do {
        /* NEC says that the pattern outlasts a figure, and MAME that it does not. */
        vtgi_vis3_command(g, GDC_PRAM + GDC_TILE);
        vtgi_vis3_word(g, pattern);
        vtgi_vis3_run(g, figure);
    } while (vtgi_vis3_next_pass(g));
    return 1;
}
