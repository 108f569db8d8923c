/* The cell font through the GDC's character generator. */
#include "chip.h"

#define CELL_WIDTH 6
#define CELL_HEIGHT 8
#define COLUMNS 5
#define LARGEST_ZOOM 16
#define QUARTER_TURN 900

/* Slant shifts the GDC's rows, so those must be the glyph's rows too. */
static void load_rows(vtgx_vis3 *board, const uint8_t *columns)
{
    uint8_t tile[CELL_HEIGHT];
    uint8_t row, column, bits;

    for (row = 0; row < CELL_HEIGHT; row++) {
        bits = 0;
        for (column = COLUMNS; column--;)
            bits = (uint8_t)(bits << 1 | (columns[column] >> row & 1));
        tile[CELL_HEIGHT - 1 - row] = bits;
    }
    vtgi_vis3_tile(board, tile, 0, CELL_HEIGHT - 1);
}

/* The five columns serve as the GDC's rows, from the right: three bytes fewer. */
static void load_columns(vtgx_vis3 *board, const uint8_t *columns)
{
    uint8_t tile[CELL_HEIGHT];
    uint8_t index;

    for (index = CELL_HEIGHT - COLUMNS; index < CELL_HEIGHT; index++)
        tile[index] = *columns++;
    vtgi_vis3_tile(board, tile, CELL_HEIGHT - COLUMNS, CELL_HEIGHT - 1);
}

int vtgi_vis3_glyph(vtgx *g, int x, int y, const uint8_t *columns)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    const vtgx_text_style *style = &g->text;
    vtgi_vis3_figure figure;
    int zoom = style->height >> 3;
    int angle = style->angle;
    int reach = COLUMNS * zoom - 1;
    uint8_t direction = GDC_RIGHT;

    /* NEC and the emulators disagree on how a zoomed character slants. */
    if (style->width != zoom * CELL_WIDTH || zoom > (style->slanted ? 1 : LARGEST_ZOOM))
        return 0;
    for (; angle > 0; angle -= QUARTER_TURN)
        direction = (direction + 2) & 7;
    figure.start.x = x;
    figure.start.y = y;
    figure.mask = 0;
    figure.count = GDC_DC + 1;
    if (style->slanted) {
        load_rows(board, columns);
        figure.type = GDC_AREA | GDC_SLANT | direction;
        figure.values[GDC_DC] = CELL_HEIGHT - 1;
    } else {
        load_columns(board, columns);
        if (direction == GDC_LEFT || direction == GDC_DOWN)
            reach = -reach;
        *(direction & 2 ? &figure.start.x : &figure.start.y) += reach;
        figure.type = GDC_AREA | ((direction + 2) & 7);
        figure.values[GDC_DC] = COLUMNS - 1;
    }
    VIS3_WRITE_ZOOM(board, (unsigned)zoom);
    vtgi_vis3_draw(g, &figure);
    return 1;
}
