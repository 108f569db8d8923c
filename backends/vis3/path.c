/*
 * Polylines. A line leaves the cursor one step past its last pixel, so one that stops a pixel short
 * leaves it on the joint, and the next needs neither CURS nor MASK.
 */
#include "chip.h"
#include "core/line/line.h"

static void trace_path(vtgx_vis3 *board, const vtgx_point *points, int count)
{
    vtgx_segment segment;
    vtgi_vis3_figure figure;

    vtgi_vis3_cursor(board, points, 0);
    while (count--) {
        vtgi_segment_init(&segment, points++);
        if (count && !segment.steps)
            continue;
        vtgi_vis3_line_figure(&figure, &segment);
        if (count)
            figure.values[GDC_DC]--;
        vtgi_vis3_describe(board, &figure);
        vtgi_vis3_command(board, GDC_FIGD);
    }
}

int vtgi_vis3_path(vtgx *g, const vtgx_point *points, int count)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    vtgi_vis3_solid_lines(board);
    vtgi_vis3_first_pass(g);
    do
        trace_path(board, points, count);
    while (vtgi_vis3_next_pass(board));
    return count;
}
