/* Figures, and the line as a figure. */
#include "chip.h"

void vtgi_vis3_describe(vtgx_vis3 *board, const vtgi_vis3_figure *figure)
{
    const int *value = figure->values;
    uint8_t left = figure->count;

    vtgi_vis3_command(board, GDC_FIGS);
    vtgi_vis3_byte(board, figure->type);
    for (; left; left--)
        vtgi_vis3_word(board, (unsigned)*value++ & GDC_VALUE_BITS);
}

void vtgi_vis3_run(vtgx_vis3 *board, const vtgi_vis3_figure *figure)
{
    vtgi_vis3_cursor(board, &figure->start, figure->mask);
    vtgi_vis3_describe(board, figure);
    vtgi_vis3_command(board, figure->type & GDC_AREA ? GDC_GCHRD : GDC_FIGD);
}

void vtgi_vis3_draw(vtgx *g, const vtgi_vis3_figure *figure)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    vtgi_vis3_first_pass(g);
    do
        vtgi_vis3_run(board, figure);
    while (vtgi_vis3_next_pass(board));
}

/*
 * The GDC steps diagonally and adds D2 while D is not negative, else straight and adds D1. That is
 * the reference line with D = error + minor - major, so clipped lines come out exact too.
 */
uint8_t vtgi_vis3_line_figure(vtgi_vis3_figure *figure, const vtgx_segment *segment)
{
    /* By steep (1), leftwards (2) and falling (4). */
    static const uint8_t octants[8] = {2, 3, 5, 4, 1, 0, 6, 7};
    int minor = (int)segment->minor;
    int excess;
    uint8_t octant = segment->steep;
    uint8_t count = GDC_D1 + 1;

    if (segment->step_x < 0)
        octant |= 2;
    if (segment->step_y < 0)
        octant |= 4;
    octant = octants[octant];
    figure->start.x = segment->x0;
    figure->start.y = segment->y0;
    figure->mask = 0;
    figure->values[GDC_DC] = (int)segment->steps;
    if (!minor) {
        /* The default D1 of -1 keeps D negative. */
        octant = (uint8_t)((octant + 1) & 6);
        figure->values[GDC_D] = -(int)segment->steps;
        count = GDC_D + 1;
    } else if (segment->minor == segment->major) {
        /* The defaults of 8 keep D positive, up to the 1023 steps that the memory has room for. */
        octant |= 1;
        count = GDC_DC + 1;
    } else if (segment->major > GDC_LARGEST_VALUE) {
        return 0;
    } else {
        excess = minor - (int)segment->major;
        figure->values[GDC_D] = (int)segment->error + excess;
        figure->values[GDC_D2] = excess;
        figure->values[GDC_D1] = minor;
    }
    figure->type = GDC_LINE | octant;
    figure->count = count;
    if (!segment->steps)
        figure->type = figure->count = 0;
    return 1;
}
