/* Characters of the program's own, in all that the GDC can do with them. */
#include "chip.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"

#define DOTS 8
#define LARGEST_ZOOM 16

/* The steps of the GDC's directions. */
static const signed char step_x[8] = {0, 1, 1, 1, 0, -1, -1, -1};
static const signed char step_y[8] = {-1, -1, 0, 1, 1, 1, 0, -1};

static uint8_t place(const vtgx *g, const vtgi_vis3_figure *figure, int column, int row,
                     vtgx_point *pixel)
{
    uint8_t along = figure->type & 7;
    uint8_t up = (uint8_t)((along + (figure->type & GDC_SLANT ? 1 : 2)) & 7);

    pixel->x = vtgi_add(figure->start.x, column * step_x[along] + row * step_x[up]);
    pixel->y = vtgi_add(figure->start.y, column * step_y[along] + row * step_y[up]);
    return vtgi_point_visible(g, pixel);
}

/* The GDC cannot clip. */
static void draw_visible_dots(vtgx *g, const vtgi_vis3_figure *figure, const uint8_t *rows,
                              int zoom)
{
    vtgx_point pixel;
    vtgx_box dot;
    int row, column;

    for (row = 0; row < DOTS * zoom; row++) {
        for (column = 0; column < DOTS * zoom; column++) {
            if (rows[DOTS - 1 - row / zoom] & 0x80 >> column / zoom &&
                place(g, figure, column, row, &pixel)) {
                dot.x0 = dot.x1 = pixel.x;
                dot.y0 = dot.y1 = pixel.y;
                vtgx_lower_box(g, &dot, NULL);
            }
        }
    }
}

static void draw_whole(vtgx *g, const vtgi_vis3_figure *figure, const uint8_t *rows, int zoom)
{
    uint8_t tile[DOTS];
    uint8_t mode = g->mode;
    uint8_t row, bit, bits;

    for (row = 0; row < DOTS; row++) {
        bits = 0;
        for (bit = 0; bit < DOTS; bit++)
            bits = (uint8_t)(bits << 1 | (rows[row] >> bit & 1));
        tile[row] = bits;
    }
    vtgi_vis3_tile(VIS3_BOARD(g), tile, 0, DOTS - 1);
    VIS3_WRITE_ZOOM(VIS3_BOARD(g), (unsigned)zoom);
    if (mode == VTGX_MODE_REPLACE)
        g->mode = VTGX_MODE_SET;
    vtgi_vis3_draw(g, figure);
    g->mode = mode;
}

void vtgx_vis3_character(vtgx *g, int x, int y, const uint8_t *rows, int direction, int zoom,
                         int slanted)
{
    vtgi_vis3_figure figure;
    vtgx_point corner;
    int last;

    if (!vtgi_vis3_board(g))
        return;
    if (!rows || zoom < 1 || zoom > LARGEST_ZOOM) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, rows ? "character zoom not in 1-16" : "no character");
        return;
    }
    figure.start.x = x;
    figure.start.y = y;
    vtgx_to_device(g, &figure.start);
    figure.mask = 0;
    figure.type = (uint8_t)(((unsigned)direction + GDC_RIGHT) & 7);
    figure.type |= slanted ? GDC_AREA | GDC_SLANT : GDC_AREA;
    figure.count = GDC_DC + 1;
    figure.values[GDC_DC] = DOTS - 1;
    last = DOTS * zoom - 1;
    if (place(g, &figure, 0, 0, &corner) && place(g, &figure, last, 0, &corner) &&
        place(g, &figure, 0, last, &corner) && place(g, &figure, last, last, &corner))
        draw_whole(g, &figure, rows, zoom);
    else
        draw_visible_dots(g, &figure, rows, zoom);
}
