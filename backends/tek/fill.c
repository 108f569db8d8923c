/* Solid fills. A storage tube has only strokes, so they lie side by side, one dot apart. */
#include "terminal.h"

static unsigned distance(int a, int b)
{
    return (unsigned)(a < b ? b - a : a - b);
}

static unsigned dots_from_beam(const vtgx_tek *tek, int x, int y)
{
    unsigned across = distance(tek->beam.x / TEK_DOT, x);
    unsigned up = distance(tek->beam.y / TEK_DOT, y);

    return across > up ? across : up;
}

void vtgi_tek_stroke(vtgx_tek *tek, const vtgi_tek_ends *ends)
{
    unsigned gap = dots_from_beam(tek, ends->x0, ends->y0);
    unsigned other_gap = dots_from_beam(tek, ends->x1, ends->y1);
    vtgi_tek_ends units;

    if (other_gap < gap) {
        gap = other_gap;
        units.x0 = ends->x1 * TEK_DOT;
        units.y0 = ends->y1 * TEK_DOT;
        units.x1 = ends->x0 * TEK_DOT;
        units.y1 = ends->y0 * TEK_DOT;
    } else {
        units.x0 = ends->x0 * TEK_DOT;
        units.y0 = ends->y0 * TEK_DOT;
        units.x1 = ends->x1 * TEK_DOT;
        units.y1 = ends->y1 * TEK_DOT;
    }
    /* From a lit dot to its neighbour, a line lights no more than a move and needs no GS. */
    if (gap == 1 && tek->lit && tek->mode == TEK_GS && tek->style == TEK_STYLE_SOLID) {
        vtgi_tek_draw(tek, units.x0, units.y0);
        if (units.x0 == units.x1 && units.y0 == units.y1)
            return;
    }
    vtgi_tek_vector(tek, &units);
}

void vtgi_tek_fill(vtgx_tek *tek, const vtgx_box *box)
{
    vtgi_tek_ends ends;
    int *first = &ends.y0, *second = &ends.y1;
    int beam = tek->beam.y, at, last;

    ends.x0 = box->x0;
    ends.y0 = box->y0;
    ends.x1 = box->x1;
    ends.y1 = box->y1;
    /* A column and the step to the next take up to four bytes, a row up to five. */
    if ((ends.x1 - ends.x0) * 4 < (ends.y1 - ends.y0) * 5) {
        first = &ends.x0;
        second = &ends.x1;
        beam = tek->beam.x;
    }
    at = *first;
    last = *second;
    if (beam > (at + last) * (TEK_DOT / 2)) {
        at = last;
        last = *first;
    }
    for (;;) {
        *first = *second = at;
        vtgi_tek_stroke(tek, &ends);
        if (at == last)
            return;
        at += at < last ? 1 : -1;
    }
}
