/* The terminal's own characters: upright ASCII, in one size on the 4010 and four on the 4014. */
#include "terminal.h"

/* More spaces than this cost more than GS, an address and US. */
#define MAX_SPACES 5

static const uint8_t widths[TEK_SIZES] = {TEK_CELL_WIDTHS};
static const uint8_t heights[TEK_SIZES] = {TEK_CELL_HEIGHTS};

static uint8_t nearest_size(const vtgx_tek *tek, int height)
{
    uint8_t size = 0;

    if (TEK_IS_4014(tek) && height > 0)
        while (size < TEK_SIZES - 1 && height <= (heights[size] + heights[size + 1]) / 2)
            ++size;
    return size;
}

void vtgi_tek_font(vtgx *g, vtgx_point *cell)
{
    const vtgx_tek *tek = TEK_BOARD(g);
    uint8_t size = nearest_size(tek, cell->y);

    cell->x = widths[size] >> tek->shift;
    cell->y = heights[size] >> tek->shift;
}

/* Terminals disagree on where a line feed goes, so only spaces stand in for an address. */
static void go_to_cell(vtgx_tek *tek, int x, int y, uint8_t width)
{
    int at = tek->beam.x;
    uint8_t spaces = 0;

    while (tek->mode == TEK_US && at < x && spaces < MAX_SPACES) {
        at += width;
        ++spaces;
    }
    if (at != x || tek->beam.y != y) {
        vtgi_tek_jump(tek, x, y);
        spaces = 0;
    }
    vtgi_tek_enter(tek, TEK_US);
    while (spaces--)
        vtgi_tek_send(tek, TEK_SPACE);
}

int vtgi_tek_character(vtgx *g, int x, int y, uint8_t code)
{
    vtgx_tek *tek = TEK_BOARD(g);
    uint8_t size = nearest_size(tek, g->text.height);
    uint8_t width = widths[size];

    if (code < TEK_SPACE || code >= TEK_DEL || g->text.angle || g->text.slanted)
        return 0;
    if (code == TEK_SPACE)
        return 1;
    vtgi_tek_color(tek, g->color);
    if (tek->size != size) {
        tek->size = size;
        vtgi_tek_escape(tek, TEK_FIRST_SIZE + size);
    }
    x <<= tek->shift;
    go_to_cell(tek, x, y << tek->shift, width);
    vtgi_tek_send(tek, code);
    tek->blank = 0;
    tek->beam.x = x + width;

    /* Be right whether or not the terminal's address memory follows its text. */
    tek->high_x = TEK_UNKNOWN;
    if (width % TEK_DOT)
        tek->extra = TEK_UNKNOWN;
    if (tek->beam.x >= TEK_WIDTH)
        vtgi_tek_forget_address(tek);
    return 1;
}
