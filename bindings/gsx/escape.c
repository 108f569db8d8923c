/* The CRT escapes. The text screen is the graphics screen, ruled into cells of the smallest font.
 */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "workstation.h"

enum {
    INQUIRE_SIZE = 1,
    ENTER_GRAPHICS,
    EXIT_GRAPHICS,
    UP,
    DOWN,
    RIGHT,
    LEFT,
    HOME,
    ERASE_BELOW,
    ERASE_RIGHT,
    MOVE,
    WRITE,
    REVERSE_ON,
    REVERSE_OFF,
    INQUIRE_CURSOR,
    INQUIRE_TABLET,
    HARD_COPY,
    SHOW_CROSS,
    HIDE_CROSS
};

#define BACKSPACE 0x08
#define SPACE 0x20

static int columns(const vtgx *g)
{
    return vtgi_gsx_quotient(g->info.width, g->text.width);
}

static int rows(const vtgx *g)
{
    return vtgi_gsx_quotient(g->info.height, g->text.height);
}

/* Keeps the cursor within the margins, and puts its cell's corner into gsx->points[0]. */
static void place_cursor(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    vtgx_point *cell = &gsx->state.cell;

    vtgi_gsx_set_cell(g, 1, 0);
    cell->x = vtgi_gsx_within(cell->x, 0, columns(g) - 1);
    cell->y = vtgi_gsx_within(cell->y, 0, rows(g) - 1);
    gsx->points[0].x = cell->x * g->text.width;
    gsx->points[0].y = g->info.height - (cell->y + 1) * g->text.height;
}

/* Fills from the cursor's cell to column `right`. */
static void paint_cells(vtgx_gsx *gsx, int right, uint8_t mode)
{
    gsx->points[1].x = right;
    gsx->points[1].y = gsx->points[0].y + gsx->g->text.height - 1;
    vtgi_gsx_use_white(gsx, mode);
    gsx->kit->fill_box(gsx, gsx->points);
}

static void show_character(vtgx_gsx *gsx, int code)
{
    vtgx *g = gsx->g;

    place_cursor(gsx);
    if (!vtgi_has(g, VTGX_FEATURE_ERASE)) {
        vtgi_gsx_use_white(gsx, GSX_OVERSTRIKE);
    } else if (gsx->state.reverse) {
        paint_cells(gsx, gsx->points[0].x + g->text.width - 1, GSX_OVERSTRIKE);
        vtgi_gsx_use_white(gsx, GSX_ERASE);
    } else {
        vtgi_gsx_use_white(gsx, GSX_REPLACE);
    }
    vtgi_gsx_character(gsx, code);
    gsx->state.has_text = 1;
}

void vtgi_gsx_type(vtgx_gsx *gsx, int code)
{
    if (code == BACKSPACE) {
        gsx->state.cell.x--;
        show_character(gsx, SPACE);
    } else {
        show_character(gsx, code);
        gsx->state.cell.x++;
    }
}

/* A storage tube can only erase everything. */
static void erase(vtgx_gsx *gsx, uint8_t below)
{
    vtgx *g = gsx->g;

    if (below && !(gsx->state.cell.x | gsx->state.cell.y)) {
        vtgx_clear(g);
    } else if (vtgi_has(g, VTGX_FEATURE_ERASE)) {
        paint_cells(gsx, g->info.width - 1, GSX_ERASE);
        if (below) {
            gsx->points[1].y = gsx->points[0].y - 1;
            gsx->points[0].x = 0;
            gsx->points[0].y = -1;
            gsx->kit->fill_box(gsx, gsx->points);
        }
    }
}

static void write_text(vtgx_gsx *gsx)
{
    const int16_t *code = gsx->intin;
    int left = vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]);

    for (; left; left--)
        vtgi_gsx_type(gsx, *code++);
}

static void put_cell(vtgx_gsx *gsx, int row, int column)
{
    vtgi_gsx_put_word(gsx, row);
    vtgi_gsx_put_word(gsx, column);
}

static void move_cursor(vtgx_gsx *gsx, int function)
{
    vtgx_point *cell = &gsx->state.cell;

    if (function == UP) {
        cell->y--;
    } else if (function == DOWN) {
        cell->y++;
    } else if (function == RIGHT) {
        cell->x++;
    } else if (function == LEFT) {
        cell->x--;
    } else if (function == HOME) {
        cell->x = cell->y = 0;
    } else if (function == MOVE) {
        cell->y = vtgi_add(gsx->intin[0], -1);
        cell->x = vtgi_add(gsx->intin[1], -1);
    }
}

void vtgi_gsx_escape(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    int function = gsx->contrl[GSX_FUNCTION];

    if (function == SHOW_CROSS)
        vtgi_gsx_cross(gsx, gsx->points);
    place_cursor(gsx);
    if (function == INQUIRE_SIZE) {
        put_cell(gsx, rows(g), columns(g));
    } else if (function == ENTER_GRAPHICS || function == EXIT_GRAPHICS) {
        /* The guide gives these two in both orders, so they do the same: take the text away. */
        if (gsx->state.has_text)
            vtgx_clear(g);
        gsx->state.has_text = 0;
        function = HOME;
    } else if (function == ERASE_BELOW || function == ERASE_RIGHT) {
        erase(gsx, function == ERASE_BELOW);
    } else if (function == WRITE) {
        write_text(gsx);
    } else if (function == REVERSE_ON || function == REVERSE_OFF) {
        gsx->state.reverse = function == REVERSE_ON;
    } else if (function == INQUIRE_CURSOR) {
        put_cell(gsx, gsx->state.cell.y + 1, gsx->state.cell.x + 1);
    } else if (function == INQUIRE_TABLET) {
        vtgi_gsx_put_word(gsx, 0);
    } else if (function == HIDE_CROSS) {
        vtgi_gsx_cross(gsx, NULL);
    }
    move_cursor(gsx, function);
}
