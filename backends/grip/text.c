/* The card's own font, and the national sets that give it letters beyond ASCII. */
#include "core/text/text.h"
#include "grip/grip.h"

#define NATIONAL_CODES 12

/* The codes that differ between the sets, as Latin-1. The first row is also the codes themselves.
 */
/* clang-format off */
static const uint8_t nations[GRIP_NATIONS][NATIONAL_CODES] = {
    {0x23, 0x24, 0x40, 0x5B, 0x5C, 0x5D, 0x5E, 0x60, 0x7B, 0x7C, 0x7D, 0x7E}, /* USA */
    {0xA3, 0x24, 0x40, 0x5B, 0x5C, 0x5D, 0x5E, 0x60, 0x7B, 0x7C, 0x7D, 0x7E}, /* British */
    {0x23, 0x24, 0xA7, 0xC4, 0xD6, 0xDC, 0x5E, 0x60, 0xE4, 0xF6, 0xFC, 0xDF}, /* German */
    {0x23, 0x24, 0x40, 0xC6, 0xD8, 0xC5, 0x5E, 0x60, 0xE6, 0xF8, 0xE5, 0x7E}, /* Danish */
    {0x23, 0x24, 0xE0, 0xB0, 0xE7, 0xA7, 0x5E, 0x60, 0xE9, 0xF9, 0xE8, 0xA8}, /* French */
    {0x23, 0xA4, 0xC9, 0xC4, 0xD6, 0xC5, 0xDC, 0xE9, 0xE4, 0xF6, 0xE5, 0xFC}, /* Swedish */
    {0x23, 0x24, 0xA7, 0xB0, 0xE7, 0xE9, 0x5E, 0xF9, 0xE0, 0xF2, 0xE8, 0xEC}, /* Italian */
    {0x23, 0x24, 0xA7, 0xA1, 0xD1, 0xBF, 0x5E, 0x60, 0xA8, 0xF1, 0x7D, 0x7E}  /* Spanish */
};
/* clang-format on */

/* What stands in the set `to` where the set `from` has `character`; 0 if it has none. */
static uint8_t translate(uint8_t character, uint8_t from, uint8_t to)
{
    const uint8_t *row = nations[from];
    uint8_t place;

    for (place = 0; place < NATIONAL_CODES; ++place)
        if (row[place] == character)
            return nations[to][place];
    return 0;
}

void vtgi_grip_select_nation(vtgx *g, uint8_t nation)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->switches & GRIP_LATIN_LOST) {
        board->switches &= (uint8_t) ~(GRIP_LATIN_LOST | GRIP_PATTERN_LOADED);
        board->charset = GRIP_UNKNOWN;
        vtgi_grip_command_with(g, GRIP_CHARSET, GRIP_DIGIT(GRIP_LOAD_ALL));
    }
    vtgi_grip_choose(g, GRIP_CHARSET, &board->charset, nation);
}

uint8_t vtgi_grip_select_latin(vtgx *g, uint8_t character)
{
    uint8_t nation = GRIP_BOARD(g)->charset, code = character, next = 0;

    if (nation >= GRIP_NATIONS)
        nation = 0;
    /* The set in force is tried first. */
    if (character >= GRIP_PATTERN_CHARACTER || translate(character, 0, 0))
        while ((code = translate(character, nation, 0)) == 0) {
            if (next == GRIP_NATIONS)
                return 0;
            nation = next++;
        }
    vtgi_grip_select_nation(g, nation);
    return code;
}

void vtgi_grip_set_attributes(vtgx *g, uint8_t attributes)
{
    if (GRIP_BOARD(g)->attributes != attributes) {
        GRIP_BOARD(g)->attributes = attributes;
        vtgi_grip_escape(g, GRIP_ATTRIBUTES);
        vtgi_grip_send(g, attributes);
    }
}

void vtgi_grip_font(vtgx *g, vtgx_point *cell)
{
    cell->x = cell->x > GRIP_BLOCK * 3 / 2 ? 2 * GRIP_BLOCK : GRIP_BLOCK;
    cell->y = GRIP_BOARD(g)->flags & VTGX_GRIP_INTERLACE ? 2 * GRIP_BLOCK : GRIP_BLOCK;
}

/* Characters lie in whole columns of blocks, and on 4.1 in whole rows: `at` moves to the nearest.
 */
static uint8_t snap_to_cell(const vtgx *g, vtgx_point *at)
{
    int x = (at->x + GRIP_BLOCK / 2) & -GRIP_BLOCK, y = at->y, height = g->text.height;

    if (!(GRIP_BOARD(g)->flags & GRIP_IS_5))
        y = (y + (height >> 1)) & -height;
    if (g->exact && (x != at->x || y != at->y))
        return 0;
    at->x = x;
    at->y = y;
    return x >= g->clip.x0 && y >= g->clip.y0 && x + g->text.width - 1 <= g->clip.x1 &&
           y + height - 1 <= g->clip.y1;
}

/* What no set has comes from the cell font, but in line with its neighbours. */
static void draw_missing(vtgx *g, const vtgi_character *cell)
{
    uint8_t mode = g->mode;

    if (mode == VTGX_MODE_REPLACE)
        vtgi_erase_cell(g, cell);
    vtgi_cell_dots(g, cell);
    g->mode = mode;
}

int vtgi_grip_character(vtgx *g, int x, int y, uint8_t character)
{
    vtgx_grip *board = GRIP_BOARD(g);
    vtgi_character cell;
    uint8_t code;

    cell.at.x = x;
    cell.at.y = y;
    cell.code = character;
    if (g->text.angle || g->text.slanted || GRIP_NEEDS_XOR(g) || !snap_to_cell(g, &cell.at))
        return 0;
    code = vtgi_grip_select_latin(g, character);
    if (!code) {
        draw_missing(g, &cell);
        return 1;
    }
    vtgi_grip_ink(g);
    vtgi_grip_set_attributes(g, g->text.width == GRIP_BLOCK ? GRIP_PLAIN : GRIP_PLAIN | GRIP_WIDE);
    if (board->state != GRIP_US || board->cursor.x != cell.at.x || board->cursor.y != cell.at.y) {
        board->state = GRIP_US;
        vtgi_grip_send(g, GRIP_GS);
        vtgi_grip_pixel_address(g, cell.at.x, cell.at.y);
        vtgi_grip_send(g, GRIP_US);
    }
    vtgi_grip_send(g, code);
    board->cursor.x = cell.at.x + g->text.width;
    board->cursor.y = cell.at.y;
    return 1;
}
