/* Points, runs and filled boxes. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

/* From this size on, filling four pixels at a time repays the two figures for the edges. */
#define WORD_FILL_SIZE 32

/*
 * A display zoom above 2 slows drawing, by up to eight times. No figure gets more rows than take
 * two seconds at the memory's full width, so that no wait for the FIFO can time out.
 */
#define BAND_ROWS 512
#define ZOOMED_BAND_ROWS 64
#define SLOW_ZOOM 0x20

#if VTGI_SMALL_MACHINE
#define load_pattern(g, figure, ...) load_pattern(__VA_ARGS__)
#define fill_columns(g, figure, ...) fill_columns(__VA_ARGS__)
#define fill_band(g, figure, ...) fill_band(__VA_ARGS__)
#define fill_area(g, figure, ...) fill_area(__VA_ARGS__)
#endif

void vtgi_vis3_point(VTGI_CONTEXT, int x, int y)
{
    VIS3_FIGURE;

    figure->start.x = x;
    figure->start.y = y;
    figure->mask = 0;
    figure->type = figure->count = 0;
    vtgi_vis3_solid_lines(g);
    vtgi_vis3_draw(g, figure);
}

/* Rows run leftwards from the top right corner, which spares reversing the pattern's bits. */
static void load_pattern(VTGI_CONTEXT, vtgi_vis3_figure *figure, uint8_t rows,
                         const uint8_t *pattern)
{
    VTGI_LOCAL uint8_t tile[8];

    if (pattern)
        vtgi_vis3_turn_pattern(&figure->start, pattern, tile);
    else
        memset(tile, 0xFF, sizeof tile);
    VIS3_WRITE_ZOOM(g, 1);
    vtgi_vis3_tile(g, tile + (uint8_t)(8 - rows), VTGI_PAIR(8 - rows, rows));
}

/* Fills `width` columns, which are words if the figure's mask says so, and moves left of them. */
static void fill_columns(VTGI_CONTEXT, vtgi_vis3_figure *figure, int width)
{
    if (!width)
        return;
    figure->values[GDC_D] = figure->values[GDC_D2] = figure->mask ? width >> 2 : width;
    vtgi_vis3_run(g, figure);
    figure->start.x -= width;
}

/* The figure has the top right corner and the height. */
static void fill_band(VTGI_CONTEXT, vtgi_vis3_figure *figure, int width, int by_words)
{
    VTGI_LOCAL int right, middle;

    right = width;
    middle = 0;
    if (by_words) {
        right = (figure->start.x + 1) & 3;
        middle = (width - right) & ~3;
    }
    vtgi_vis3_first_pass(g);
    do {
        fill_columns(g, figure, right);
        figure->mask = GDC_WHOLE_WORD;
        fill_columns(g, figure, middle);
        figure->mask = 0;
        fill_columns(g, figure, width - right - middle);
        figure->start.x += width;
    } while (vtgi_vis3_next_pass(g));
}

static void fill_area(VTGI_CONTEXT, vtgi_vis3_figure *figure, const vtgx_box *box,
                      const uint8_t *pattern)
{
    VTGI_LOCAL int width, rise, band;

    width = box->x1 - box->x0 + 1;
    rise = box->y1 - box->y0;
    figure->start.x = box->x1;
    figure->start.y = box->y1;
    load_pattern(g, figure, rise < 8 ? (uint8_t)(rise + 1) : 8, pattern);
    figure->type = GDC_AREA | GDC_LEFT;
    figure->count = GDC_D2 + 1;
    figure->mask = 0;
    band = VIS3->zoom < SLOW_ZOOM ? BAND_ROWS : ZOOMED_BAND_ROWS;
    for (; rise >= 0; rise -= band, figure->start.y -= band) {
        figure->values[GDC_DC] = rise < band ? rise : band - 1;
        fill_band(g, figure, width,
                  pattern == NULL && width >= WORD_FILL_SIZE && rise >= WORD_FILL_SIZE);
    }
}

int vtgi_vis3_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VIS3_FIGURE;

    /* A solid run is shorter as a line. */
    if (pattern == NULL && vtgi_vis3_run_figure(figure, box)) {
        vtgi_vis3_solid_lines(g);
        vtgi_vis3_draw(g, figure);
    } else {
        fill_area(g, figure, box, pattern);
    }
    return 1;
}
