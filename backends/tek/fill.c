/* Solid fills. A storage tube has only strokes, so they lie side by side, one dot apart. */
#include "terminal.h"

#include <string.h>

static unsigned dots_between(int units, int dots)
{
    dots -= (int)((unsigned)units >> TEK_DOT_SHIFT);
    return (unsigned)(dots < 0 ? -dots : dots);
}

static unsigned dots_from_beam(const vtgx_tek *tek, const vtgx_point *point)
{
    unsigned across = dots_between(tek->beam.x, point->x);
    unsigned up = dots_between(tek->beam.y, point->y);

    return across > up ? across : up;
}

void vtgi_tek_stroke(vtgx_tek *tek, const vtgx_point *ends)
{
    const vtgx_point *nearer = ends, *further = ends + 1;
    vtgx_point units[2];

    if (dots_from_beam(tek, further) < dots_from_beam(tek, nearer)) {
        nearer = further;
        further = ends;
    }
    memcpy(units, nearer, sizeof *nearer);
    memcpy(units + 1, further, sizeof *further);
    vtgi_tek_dots_to_units(units);
    vtgi_tek_dots_to_units(units + 1);
    /* From a lit dot to its neighbour, a line lights no more than a move and needs no GS. */
    if (tek->lit && tek->mode == TEK_GS && tek->style == TEK_STYLE_SOLID &&
        dots_from_beam(tek, nearer) == 1) {
        vtgi_tek_draw(tek, units);
        if (vtgi_tek_same(units, units + 1))
            return;
    }
    vtgi_tek_vector(tek, units);
}

void vtgi_tek_fill(vtgx_tek *tek, const vtgx_box *box)
{
    vtgx_point ends[2];
    int *first = &ends[0].y, *second = &ends[1].y;
    int at, last;

    memcpy(ends, box, sizeof ends);
    /* A column and the step to the next take up to four bytes, a row up to five. */
    at = ends[1].y - ends[0].y;
    if (ends[1].x - ends[0].x < at + (at >> 2)) {
        first = &ends[0].x;
        second = &ends[1].x;
    }
    at = *first;
    last = *second;
    if (dots_from_beam(tek, ends + 1) < dots_from_beam(tek, ends)) {
        at = last;
        last = *first;
    }
    for (;;) {
        *first = *second = at;
        vtgi_tek_stroke(tek, ends);
        if (at == last)
            return;
        at += at < last ? 1 : -1;
    }
}
