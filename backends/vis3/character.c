/* Characters of the program's own, in all that the GDC can do with them. */
#include "chip.h"
#include "core/driver/arithmetic.h"

#define DOTS 8
#define LARGEST_ZOOM 16

#if VTGI_SMALL_MACHINE
#define place(g, figure, ...) place(__VA_ARGS__)
#define draw_visible_dots(g, figure, ...) draw_visible_dots(__VA_ARGS__)
#define draw_whole(g, figure, ...) draw_whole(__VA_ARGS__)
#endif

/* The steps of the GDC's directions. */
static const signed char step_x[8] = {0, 1, 1, 1, 0, -1, -1, -1};
static const signed char step_y[8] = {-1, -1, 0, 1, 1, 1, 0, -1};

static uint8_t place(const VTGI_CONTEXT, const vtgi_vis3_figure *figure, int column, int row,
                     vtgx_point *pixel)
{
    uint8_t along = figure->type & 7;
    uint8_t up = (uint8_t)((along + (figure->type & GDC_SLANT ? 1 : 2)) & 7);

    pixel->x = vtgi_add(figure->start.x, column * step_x[along] + row * step_x[up]);
    pixel->y = vtgi_add(figure->start.y, column * step_y[along] + row * step_y[up]);
    return pixel->x >= g->clip.x0 && pixel->x <= g->clip.x1 && pixel->y >= g->clip.y0 &&
           pixel->y <= g->clip.y1;
}

/* The GDC cannot clip. */
static void draw_visible_dots(VTGI_CONTEXT, vtgi_vis3_figure *figure, const uint8_t *rows, int zoom)
{
    vtgi_vis3_figure character;
    vtgx_point pixel;
    int row, column;

    character = *figure;
    for (row = 0; row < DOTS * zoom; row++) {
        for (column = 0; column < DOTS * zoom; column++) {
            if (rows[DOTS - 1 - row / zoom] & 0x80 >> column / zoom &&
                place(g, figure, column, row, &pixel)) {
                vtgi_vis3_point(g, pixel.x, pixel.y);
                *figure = character; /* an 8-bit machine has only the one */
            }
        }
    }
}

static void draw_whole(VTGI_CONTEXT, const vtgi_vis3_figure *figure, const uint8_t *rows, int zoom)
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
    vtgi_vis3_tile(g, tile, VTGI_PAIR(0, DOTS));
    VIS3_WRITE_ZOOM(g, (unsigned)zoom);
    if (mode == VTGX_MODE_REPLACE)
        g->mode = VTGX_MODE_SET;
    vtgi_vis3_draw(g, figure);
    g->mode = mode;
}

void vtgx_vis3_character(VTGI_CONTEXT, int x, int y, const uint8_t *rows, int direction, int zoom,
                         int slanted)
{
    VIS3_FIGURE;
    vtgx_point corner;
    int last;

    VTGI_ENTER();
    if (!vtgi_vis3_is_full(g))
        return;
    if (!rows || zoom < 1 || zoom > LARGEST_ZOOM) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, rows ? "character zoom not in 1-16" : "no character");
        return;
    }
    figure->start.x = x;
    figure->start.y = y;
    vtgx_to_device(g, &figure->start);
    figure->mask = 0;
    figure->type = (uint8_t)(((unsigned)direction + GDC_RIGHT) & 7);
    figure->type |= slanted ? GDC_AREA | GDC_SLANT : GDC_AREA;
    figure->count = GDC_DC + 1;
    figure->values[GDC_DC] = DOTS - 1;
    last = DOTS * zoom - 1;
    if (place(g, figure, 0, 0, &corner) && place(g, figure, last, 0, &corner) &&
        place(g, figure, 0, last, &corner) && place(g, figure, last, last, &corner))
        draw_whole(g, figure, rows, zoom);
    else
        draw_visible_dots(g, figure, rows, zoom);
}
