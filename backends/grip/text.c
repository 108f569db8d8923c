/* The card's own font, and the national sets that give it letters beyond ASCII. */
#include <string.h>

#include "core/driver/cell_dots.h"
#include "core/driver/characters.h"
#include "grip/grip.h"

#define NATIONAL_CODES 12

/* The characters that differ between the sets, as Latin-1. The first row is also their codes. */
#if VTGI_SMALL_MACHINE
#define snap_to_cell(g, ...) snap_to_cell(__VA_ARGS__)
#define begin_label(g, ...) begin_label(__VA_ARGS__)
#define print(g, ...) print(__VA_ARGS__)
#endif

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

void vtgi_grip_select_nation(VTGI_CONTEXT, uint8_t nation)
{
    if (GRIP->switches & GRIP_LATIN_LOST) {
        GRIP->switches &= (uint8_t) ~(GRIP_LATIN_LOST | GRIP_PATTERN_LOADED);
        GRIP->charset = GRIP_UNKNOWN;
        vtgi_grip_command_with(g, GRIP_CHARSET, GRIP_DIGIT(GRIP_LOAD_ALL));
    }
    vtgi_grip_choose(g, GRIP_CHARSET, &GRIP->charset, nation);
}

uint8_t vtgi_grip_select_latin(VTGI_CONTEXT, uint8_t character)
{
    uint8_t nation = GRIP->charset, code = character, next = 0;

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

void vtgi_grip_set_attributes(VTGI_CONTEXT, uint8_t attributes)
{
    if (GRIP->attributes != attributes) {
        GRIP->attributes = attributes;
        vtgi_grip_escape(g, GRIP_ATTRIBUTES);
        vtgi_send(g, attributes);
    }
}

void vtgi_grip_font(VTGI_CONTEXT, vtgx_point *cell)
{
    cell->x = cell->x > GRIP_BLOCK * 3 / 2 ? 2 * GRIP_BLOCK : GRIP_BLOCK;
    cell->y = GRIP->flags & VTGX_GRIP_INTERLACE ? 2 * GRIP_BLOCK : GRIP_BLOCK;
}

/*
 * Characters lie in whole columns of blocks, and on 4.1 in whole rows, so `at` moves to the
 * nearest. Returns 0 if the card cannot put a character there.
 */
static uint8_t snap_to_cell(const VTGI_CONTEXT, vtgx_point *at)
{
    VTGI_LOCAL int x, y;

    if (g->text.angle || g->text.slanted || GRIP_NEEDS_XOR(g))
        return 0;
    x = (at->x + GRIP_BLOCK / 2) & -GRIP_BLOCK;
    y = at->y;
    if (!(GRIP->flags & GRIP_IS_5))
        y = (y + (g->text.height >> 1)) & -g->text.height;
    if (g->exact && (x != at->x || y != at->y))
        return 0;
    at->x = x;
    at->y = y;
    return x >= g->clip.x0 && y >= g->clip.y0 && x + g->text.width - 1 <= g->clip.x1 &&
           y + g->text.height - 1 <= g->clip.y1;
}

/* Makes the next character that is sent appear at `at`. */
static void begin_label(VTGI_CONTEXT, const vtgx_point *at)
{
    vtgi_grip_ink(g);
    vtgi_grip_set_attributes(g, g->text.width == GRIP_BLOCK ? GRIP_PLAIN : GRIP_PLAIN | GRIP_WIDE);
    if (GRIP->state == GRIP_US && !memcmp(&GRIP->cursor, at, sizeof *at))
        return;
    GRIP->state = GRIP_US;
    memcpy(&GRIP->cursor, at, sizeof *at);
    vtgi_send(g, GRIP_GS);
    vtgi_grip_pixel_address(g, GRIP->cursor.x, GRIP->cursor.y);
    vtgi_send(g, GRIP_US);
}

static void print(VTGI_CONTEXT, uint8_t code)
{
    GRIP->cursor.x += g->text.width;
    vtgi_send(g, code);
}

int vtgi_grip_character(VTGI_CONTEXT, int x, int y, uint8_t character)
{
    VTGI_LOCAL vtgx_point at;
    uint8_t code;

    at.x = x;
    at.y = y;
    if (!snap_to_cell(g, &at))
        return 0;
    code = vtgi_grip_select_latin(g, character);
    if (code) {
        begin_label(g, &at);
        print(g, code);
    } else {
        /* What no set has comes from the cell font, but in line with its neighbours. */
        vtgi_cell_dots(g, &at, character);
    }
    return 1;
}

/* Stops where the set in force would have to change. */
int vtgi_grip_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    VTGI_LOCAL vtgx_point cell;
    VTGI_LOCAL const char *next, *end;

    memcpy(&cell, at, sizeof cell);
    if (!snap_to_cell(g, &cell))
        return 0;
    /* Snapping may have pushed the last cell out of the clip box. */
    if (cell.x + count * g->text.width - 1 > g->clip.x1)
        --count;
    next = codes;
    end = codes + count;
    vtgi_grip_select_latin(g, (uint8_t)*next);
    if (GRIP->charset && translate((uint8_t)*next, 0, 0))
        return 0;
    begin_label(g, &cell);
    do
        print(g, (uint8_t)*next);
    while (++next != end && !(GRIP->charset && translate((uint8_t)*next, 0, 0)));
    return (int)(next - codes);
}
