/* Filled boxes. */
#include "chip.h"

/* From this size on, filling four pixels at a time repays the two figures for the edges. */
#define WORD_FILL_SIZE 32

/* Rows run leftwards from the top right corner, which spares reversing the pattern's bits. */
static void load_pattern(vtgx_vis3 *board, const vtgx_box *box, const uint8_t *pattern)
{
    uint8_t tile[8];
    uint8_t shift = (uint8_t)(~box->x1 & 7);
    uint8_t row = (uint8_t)~box->y1;
    uint8_t index = 8;
    int left = box->y1 - box->y0;
    uint8_t bits = 0xFF;

    do {
        if (pattern)
            bits = pattern[row++ & 7];
        tile[--index] = (uint8_t)(((unsigned)bits << 8 | bits) >> shift);
    } while (index && left--);
    VIS3_WRITE_ZOOM(board, 1);
    vtgi_vis3_tile(board, tile, index, 7);
}

/* Fills `width` columns, which are words if the figure's mask says so, and moves left of them. */
static void fill_columns(vtgx_vis3 *board, vtgi_vis3_figure *figure, int width)
{
    if (!width)
        return;
    figure->values[GDC_D] = figure->values[GDC_D2] = figure->mask ? width >> 2 : width;
    vtgi_vis3_run(board, figure);
    figure->start.x -= width;
}

int vtgi_vis3_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    vtgi_vis3_figure figure;
    int width = box->x1 - box->x0 + 1;
    int rise = box->y1 - box->y0;
    int right = width;
    int middle = 0;

    /* A solid run is shorter as a line. */
    if (!pattern && (!rise || width == 1))
        return 0;
    if (!pattern && width >= WORD_FILL_SIZE && rise >= WORD_FILL_SIZE) {
        right = (box->x1 + 1) & 3;
        middle = (width - right) & ~3;
    }
    load_pattern(board, box, pattern);
    figure.start.y = box->y1;
    figure.type = GDC_AREA | GDC_LEFT;
    figure.count = GDC_D2 + 1;
    figure.values[GDC_DC] = rise;
    figure.mask = 0;
    vtgi_vis3_first_pass(g);
    do {
        figure.start.x = box->x1;
        fill_columns(board, &figure, right);
        figure.mask = GDC_WHOLE_WORD;
        fill_columns(board, &figure, middle);
        figure.mask = 0;
        fill_columns(board, &figure, width - right - middle);
    } while (vtgi_vis3_next_pass(board));
    return 1;
}
