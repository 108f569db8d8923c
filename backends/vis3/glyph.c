/* The cell font through the GDC's character generator. */
#include "chip.h"
#include "core/driver/arithmetic.h"
#include "core/driver/characters.h"

VTGI_HOT;

#define LARGEST_ZOOM 16

#if VTGI_SMALL_MACHINE
#define load_rows(g, ...) load_rows(__VA_ARGS__)
#endif

/* Slant shifts the GDC's rows, so those must be the glyph's rows too. */
static void load_rows(VTGI_CONTEXT, const uint8_t *columns)
{
    uint8_t tile[VTGI_CELL_HEIGHT];
    uint8_t row, column, bits;

    for (row = 0; row < VTGI_CELL_HEIGHT; row++) {
        bits = 0;
        for (column = VTGI_GLYPH_COLUMNS; column--;)
            bits = (uint8_t)(bits << 1 | (columns[column] >> row & 1));
        tile[VTGI_CELL_HEIGHT - 1 - row] = bits;
    }
    vtgi_vis3_tile(g, tile, VTGI_PAIR(0, sizeof tile));
}

int vtgi_vis3_glyph(VTGI_CONTEXT, int x, int y, const uint8_t *columns)
{
    VIS3_FIGURE;
    VTGI_LOCAL uint8_t zoom, direction, reach;
    int angle;

    figure->start.x = x;
    figure->start.y = y;
    if (!columns[2] && !(columns[0] | columns[1] | columns[3] | columns[4]))
        return 1; /* a space */
    if ((unsigned)g->text.height > LARGEST_ZOOM * VTGI_CELL_HEIGHT)
        return 0;
    zoom = (uint8_t)g->text.height / VTGI_CELL_HEIGHT;
    /* NEC and the emulators disagree on how a zoomed character slants. */
    if (g->text.width != (uint8_t)(zoom * VTGI_CELL_WIDTH) || (g->text.slanted && zoom != 1))
        return 0;
    direction = GDC_RIGHT;
    for (angle = g->text.angle; angle; angle -= VTGI_QUARTER_TURN)
        direction = (direction + 2) & 7;
    figure->mask = 0;
    figure->count = GDC_DC + 1;
    if (g->text.slanted) {
        load_rows(g, columns);
        figure->type = GDC_AREA | GDC_SLANT | direction;
        figure->values[GDC_DC] = VTGI_CELL_HEIGHT - 1;
    } else {
        /* The five columns serve as the GDC's rows, from the right: three bytes fewer. */
        vtgi_vis3_tile(g, columns, VTGI_PAIR(8 - VTGI_GLYPH_COLUMNS, VTGI_GLYPH_COLUMNS));
        reach = (uint8_t)(VTGI_GLYPH_COLUMNS * zoom - 1);
        if (direction == GDC_RIGHT)
            figure->start.x += reach;
        else if (direction == GDC_UP)
            figure->start.y += reach;
        else if (direction == GDC_LEFT)
            figure->start.x -= reach;
        else
            figure->start.y -= reach;
        figure->type = GDC_AREA | ((direction + 2) & 7);
        figure->values[GDC_DC] = VTGI_GLYPH_COLUMNS - 1;
    }
    VIS3_WRITE_ZOOM(g, zoom);
    vtgi_vis3_draw(g, figure);
    return 1;
}
