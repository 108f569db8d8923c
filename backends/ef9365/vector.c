/* Solid lines of any length. */
#include "ef9365/chip.h"

#include <string.h>

#define MOST_PIECES 5

/* Both pieces light a joint, so to invert it takes a third stroke, of no length. */
static vtgx_point *add_joint(const vtgx_ef9365 *chip, vtgx_point *joint)
{
    if (chip->mode != VTGX_MODE_INVERT)
        return joint + 1;
    memcpy(joint + 1, joint, sizeof *joint);
    return joint + 2;
}

static unsigned distance(int a, int b)
{
    a -= b;
    return a < 0 ? -a : a;
}

/* Half of the way, rounded towards `from`. Unsigned, because cc65 2.18 halves -1 to -1. */
static int halfway(unsigned from, unsigned to)
{
    if (from > to)
        ++to;
    return (int)((from + to) >> 1);
}

/*
 * Halves need no multiplication, end within half a pixel of the true line, and mostly share their
 * deltas. An odd length leaves one step between them.
 */
static void draw_halves(vtgx_ef9365 *chip, const vtgx_point *to)
{
    vtgx_point ends[2], pieces[MOST_PIECES], *piece;
    unsigned dx, dy;

    ends[0] = chip->at;
    ends[1] = *to;
    pieces[0].x = halfway(ends[0].x, ends[1].x);
    pieces[0].y = halfway(ends[0].y, ends[1].y);
    piece = add_joint(chip, pieces);
    dx = distance(ends[1].x, ends[0].x);
    dy = distance(ends[1].y, ends[0].y);
    if ((dx > dy ? dx : dy) & 1) {
        piece->x = halfway(ends[1].x, ends[0].x);
        piece->y = halfway(ends[1].y, ends[0].y);
        piece = add_joint(chip, piece);
    }
    *piece = ends[1];
    vtgi_ef_draw_near(chip, pieces, piece + 1);
}

void vtgi_ef_draw(vtgx_ef9365 *chip, const vtgx_point *to)
{
    if (vtgi_ef_draw_near(chip, to, to + 1) == to)
        draw_halves(chip, to);
}

void vtgi_ef_vector(vtgx_ef9365 *chip, const void *ends)
{
    vtgx_point points[2];

    memcpy(points, ends, sizeof points);
    vtgi_ef_move(chip, points);
    vtgi_ef_draw(chip, points + 1);
}

int vtgi_ef_path(vtgx *g, const vtgx_point *points, int count)
{
    vtgx_ef9365 *chip = vtgi_ef_begin(g, EF_SOLID);
    const vtgx_point *end = points + count + 1;

    vtgi_ef_move(chip, points);
    while (++points != end && (points = vtgi_ef_draw_near(chip, points, end)) != end)
        draw_halves(chip, points);
    return count;
}

int vtgi_ef_solid_line(vtgx *g, const vtgx_segment *segment)
{
    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    vtgi_ef_vector(vtgi_ef_begin(g, EF_SOLID), segment);
    return 1;
}
