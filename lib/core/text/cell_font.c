/* Draws the 5x8 font, through the `glyph` hook or as one box for each upright run of dots. */
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/text/text.h"

/* The box round a part of a cell. Away from quarter turns it takes all four corners to find it. */
static void bound_part(const VTGI_CONTEXT, const vtgx_point *at, const vtgx_box *part,
                       vtgx_box *bounds)
{
    vtgx_point corner;
    uint8_t which;

    *bounds = vtgi_empty_box;
    for (which = 0; which < 4; which++) {
        corner = *at;
        vtgi_text_step(g, &corner, which & 1 ? part->x1 : part->x0,
                       which & 2 ? part->y1 : part->y0);
        vtgi_box_extend(bounds, corner.x, corner.y);
    }
}

static void whole_cell(const VTGI_CONTEXT, vtgx_box *cell)
{
    cell->x0 = cell->y0 = 0;
    cell->x1 = g->text.width - 1;
    cell->y1 = g->text.height - 1;
}

uint8_t vtgi_cell_visible(const VTGI_CONTEXT, const vtgx_point *at)
{
    vtgx_box cell, bounds;

#if !VTGI_SMALL_MACHINE
    if (!(g->text.angle | g->text.slanted))
        return at->x >= g->clip.x0 && at->x <= g->clip.x1 - g->text.width + 1 &&
               at->y >= g->clip.y0 && at->y <= g->clip.y1 - g->text.height + 1;
#endif
    whole_cell(g, &cell);
    if (g->text.slanted)
        cell.x1 += cell.y1;
    bound_part(g, at, &cell, &bounds);
    return vtgi_box_visible(g, &bounds);
}

static void fill_part(VTGI_CONTEXT, const vtgx_point *at, const vtgx_box *part)
{
    vtgx_box bounds;

    bound_part(g, at, part, &bounds);
    vtgi_fill(g, &bounds, NULL);
}

static uint8_t is_diagonal(const VTGI_CONTEXT)
{
    return g->text.angle && g->text.angle % VTGI_QUARTER_TURN;
}

void vtgi_erase_cell(VTGI_CONTEXT, const vtgi_character *character)
{
    vtgx_box cell;

    whole_cell(g, &cell);
    g->mode = VTGX_MODE_ERASE;
    if (!is_diagonal(g))
        fill_part(g, &character->at, &cell);
    g->mode = VTGX_MODE_SET;
}

/* Slanted dots fall into rows, and diagonal ones into pixels. */
static void fill_dots(VTGI_CONTEXT, const vtgx_point *at, const vtgx_box *dots)
{
    uint8_t diagonal = is_diagonal(g);
    vtgx_box part;
    int shift;

    for (part.y0 = dots->y0; part.y0 <= dots->y1; part.y0 = part.y1 + 1) {
        part.y1 = diagonal || g->text.slanted ? part.y0 : dots->y1;
        shift = g->text.slanted ? part.y0 : 0;
        for (part.x0 = dots->x0 + shift; part.x0 <= dots->x1 + shift; part.x0 = part.x1 + 1) {
            part.x1 = diagonal ? part.x0 : dots->x1 + shift;
            fill_part(g, at, &part);
        }
    }
}

void vtgi_cell_dots(VTGI_CONTEXT, const vtgi_character *character)
{
    const uint8_t *columns = vtgx_cell_glyph(character->code);
    int width = g->text.width / VTGI_CELL_WIDTH;
    int height = g->text.height / VTGI_CELL_HEIGHT;
    uint8_t left, bits;
    vtgx_box dots;

    dots.x1 = -1;
    for (left = VTGI_GLYPH_COLUMNS; left; left--) {
        dots.x0 = dots.x1 + 1;
        dots.x1 += width;
        dots.y0 = 0;
        dots.y1 = -1;
        for (bits = *columns++; bits; bits >>= 1) {
            dots.y1 += height;
            if ((bits & 3) == 1)
                fill_dots(g, &character->at, &dots);
            if (!(bits & 1))
                dots.y0 = dots.y1 + 1;
        }
    }
}

void vtgi_cell_character(VTGI_CONTEXT, const vtgi_character *character)
{
    const vtgx_point *at = &character->at;

    if (!(g->driver->glyph && !is_diagonal(g) && vtgi_cell_visible(g, at) &&
          g->driver->glyph(g, at->x, at->y, vtgx_cell_glyph(character->code))))
        vtgi_cell_dots(g, character);
}
