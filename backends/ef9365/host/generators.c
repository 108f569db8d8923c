/* The chip's vector and character generators. */
#include "ef9365/host/gdp.h"

#include <stdlib.h>

#define GLYPH_COLUMNS 5

static void write_dot(vtgi_gdp *gdp, unsigned x, unsigned y)
{
    const uint8_t control = gdp->registers[EF_CTRL1];

    x &= GDP_COORDINATE_MASK;
    y &= GDP_COORDINATE_MASK;
    if (control & EF_CYCLIC) {
        x %= EF_WIDTH;
        y %= gdp->height;
    }
    if (!(control & EF_DOWN) || x >= EF_WIDTH || y >= gdp->height)
        return;
    uint8_t *dot = &gdp->memory[(gdp->height - 1 - y) * EF_WIDTH + x];
    *dot = (control & EF_PEN) && !(gdp->inverting && *dot);
    gdp->drawn = true;
}

vtgx_point vtgi_gdp_deltas(const vtgi_gdp *gdp, uint8_t command)
{
    static const vtgx_point signs[] = {{1, 0},  {1, 1},  {0, 1},  {-1, 1},
                                       {0, -1}, {1, -1}, {-1, 0}, {-1, -1}};
    const vtgx_point sign = signs[command & EF_DIRECTION];
    int dx = gdp->registers[EF_DELTA_X], dy = gdp->registers[EF_DELTA_Y];

    if (command & EF_SMALL_VECTOR) {
        dx = command >> 5 & EF_MAX_SMALL_DELTA;
        dy = command >> 3 & EF_MAX_SMALL_DELTA;
    } else if (command & EF_EQUAL_DELTAS) {
        dx = dy = dx > dy ? dx : dy;
    }
    return (vtgx_point){sign.x * dx, sign.y * dy};
}

/* To the nearest, with no step on a tie. The data sheet leaves ties open. */
static int offset_at(int step, int steps, int delta)
{
    const int offset = steps ? (2 * step * abs(delta) + steps - 1) / (2 * steps) : 0;

    return delta < 0 ? -offset : offset;
}

unsigned vtgi_gdp_vector(vtgi_gdp *gdp, uint8_t command)
{
    /* 2 on, 2 off; 4 on, 4 off; 10 on, 2 off, 2 on, 2 off. */
    static const uint16_t styles[] = {0xFFFF, 0xCCCC, 0xF0F0, 0xFFCC};
    const unsigned style = styles[gdp->registers[EF_CTRL2] & EF_LINE_STYLE];
    const vtgx_point delta = vtgi_gdp_deltas(gdp, command);
    const int steps = abs(delta.x) > abs(delta.y) ? abs(delta.x) : abs(delta.y);

    for (int step = 0; step <= steps; step++)
        if (style & 0x8000U >> step % 16)
            write_dot(gdp, gdp->x + offset_at(step, steps, delta.x),
                      gdp->y + offset_at(step, steps, delta.y));
    gdp->x = (gdp->x + delta.x) & GDP_COORDINATE_MASK;
    gdp->y = (gdp->y + delta.y) & GDP_COORDINATE_MASK;
    return steps + 1;
}

vtgx_point vtgi_gdp_scale(uint8_t size)
{
    const int across = size >> 4, up = size & 15;

    return (vtgx_point){across ? across : EF_MAX_SCALE, up ? up : EF_MAX_SCALE};
}

/* (along, up) is a dot of the scaled character, before it is tilted and turned. */
static void write_character_dot(vtgi_gdp *gdp, int along, int up)
{
    const uint8_t style = gdp->registers[EF_CTRL2];

    if (style & EF_TILTED)
        along += up;
    if (style & EF_VERTICAL)
        write_dot(gdp, gdp->x - up, gdp->y + along);
    else
        write_dot(gdp, gdp->x + along, gdp->y + up);
}

/* The library's own glyphs stand in for the chip's ROM. */
static const uint8_t *matrix(uint8_t command)
{
    static const uint8_t block_5x8[GLYPH_COLUMNS] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    static const uint8_t block_4x4[GLYPH_COLUMNS] = {0x0F, 0x0F, 0x0F, 0x0F, 0x00};

    if (command >= EF_FIRST_CHARACTER)
        return vtgx_cell_glyph(command);
    return command == EF_BLOCK_4X4 ? block_4x4 : block_5x8;
}

unsigned vtgi_gdp_character(vtgi_gdp *gdp, uint8_t command)
{
    const vtgx_point scale = vtgi_gdp_scale(gdp->registers[EF_CSIZE]);
    const uint8_t *columns = matrix(command);
    const bool square = command == EF_BLOCK_4X4;
    const int advance = (square ? EF_BLOCK_SIDE : EF_CELL_WIDTH) * scale.x;
    const int height = (square ? EF_BLOCK_SIDE : EF_CELL_HEIGHT) * scale.y;

    for (int along = 0; along < GLYPH_COLUMNS * scale.x; along++) {
        const unsigned column = columns[along / scale.x];

        for (int up = 0; column && up < height; up++)
            if (column >> up / scale.y & 1)
                write_character_dot(gdp, along, up);
    }
    unsigned *moved = gdp->registers[EF_CTRL2] & EF_VERTICAL ? &gdp->y : &gdp->x;
    *moved = (*moved + advance) & GDP_COORDINATE_MASK;
    return advance * height;
}
