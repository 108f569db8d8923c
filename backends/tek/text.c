/* The terminal's own characters: upright ASCII, in one size on the 4010 and four on the 4014. */
#include "terminal.h"

/* More spaces than this cost more than GS, an address and US. */
#define MAX_SPACES 5

static const uint8_t widths[TEK_SIZES] = {TEK_CELL_WIDTHS};
static const uint8_t heights[TEK_SIZES] = {TEK_CELL_HEIGHTS};

static uint8_t nearest_size(const vtgx *g, int height)
{
    /* Halfway between one size and the next. */
    static const uint8_t limits[TEK_SIZES] = {85, 67, 50, 0};
    uint8_t size = 0;

    if (TEK_BOARD(g)->is_4014 && height > 0)
        while (height <= limits[size])
            ++size;
    return size;
}

void vtgi_tek_font(vtgx *g, vtgx_point *cell)
{
    uint8_t size = nearest_size(g, cell->y);
    uint8_t shift = TEK_BOARD(g)->is_4014 ? 0 : TEK_DOT_SHIFT;

    cell->x = (uint8_t)(widths[size] >> shift);
    cell->y = (uint8_t)(heights[size] >> shift);
}

/* Terminals disagree on where a line feed goes, so only spaces stand in for an address. */
static void go_to_cell(vtgx_tek *tek, const vtgx_point *cell)
{
    vtgx_point *beam = &tek->beam;
    uint8_t spaces = 0;

    while (!vtgi_tek_same(beam, cell)) {
        beam->x += widths[tek->size];
        if (++spaces > MAX_SPACES || tek->mode != TEK_US) {
            vtgi_tek_jump(tek, cell);
            spaces = 0;
        }
    }
    vtgi_tek_enter(tek, TEK_US);
    while (spaces--)
        vtgi_tek_send(tek, TEK_SPACE);
}

/* Be right whether or not the terminal's memory of the last address follows its text. */
static void pass_cell(vtgx_tek *tek)
{
    uint8_t width = widths[tek->size];

    tek->blank = 0;
    tek->address[TEK_HIGH_X] = TEK_UNKNOWN;
    if (width & (TEK_DOT - 1))
        tek->address[TEK_EXTRA] = TEK_UNKNOWN;
    tek->beam.x += width;
    if (tek->beam.x >= TEK_WIDTH)
        vtgi_tek_forget_beam(tek);
}

int vtgi_tek_character(vtgx *g, int x, int y, uint8_t code)
{
    vtgx_tek *tek = TEK_BOARD(g);
    uint8_t size = nearest_size(g, g->text.height);
    vtgx_point cell;

    if (code < TEK_SPACE || code >= TEK_DEL || g->text.angle || g->text.slanted)
        return 0;
    if (code == TEK_SPACE)
        return 1;
    vtgi_tek_color(tek, g->color);
    if (tek->size != size) {
        tek->size = size;
        vtgi_tek_escape(tek, TEK_FIRST_SIZE + size);
    }
    cell.x = x;
    cell.y = y;
    if (!tek->is_4014)
        vtgi_tek_dots_to_units(&cell);
    go_to_cell(tek, &cell);
    vtgi_tek_send(tek, code);
    pass_cell(tek);
    return 1;
}
