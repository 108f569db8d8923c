/* Solid fills. A storage tube has only strokes, so they lie side by side, one dot apart. */
#include "terminal.h"

#include <string.h>

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define sweep(g, ...) sweep(__VA_ARGS__)
#endif

void vtgi_tek_stroke(VTGI_CONTEXT, const vtgx_box *line)
{
    VTGI_LOCAL vtgx_box dots;
    VTGI_LOCAL vtgx_point ends[2];
    VTGI_LOCAL unsigned away, other;
    VTGI_LOCAL uint8_t is_dot;

    memcpy(&dots, line, sizeof dots);
    is_dot = dots.x0 == dots.x1 && dots.y0 == dots.y1;
    away = vtgi_tek_reach(g, dots.x0, dots.y0);
    if (!is_dot && (other = vtgi_tek_reach(g, dots.x1, dots.y1)) < away) {
        away = other;
        ends[0].x = TEK_UNITS(dots.x1);
        ends[0].y = TEK_UNITS(dots.y1);
        ends[1].x = TEK_UNITS(dots.x0);
        ends[1].y = TEK_UNITS(dots.y0);
    } else {
        ends[0].x = TEK_UNITS(dots.x0);
        ends[0].y = TEK_UNITS(dots.y0);
        ends[1].x = TEK_UNITS(dots.x1);
        ends[1].y = TEK_UNITS(dots.y1);
    }
    /* From a lit dot to its neighbour, a line lights no more than a move and needs no GS. */
    if (away == 1 && TEK->lit && TEK->mode == TEK_GS && TEK->style == TEK_STYLE_SOLID) {
        vtgi_tek_draw(g, ends[0].x, ends[0].y);
        if (is_dot)
            return;
        vtgi_tek_draw(g, ends[1].x, ends[1].y);
    } else {
        vtgi_tek_vector(g, ends);
    }
}

/* Moves `line`, a copy of the box, across it. `first` and `second` are its members for that axis.
 */
static void sweep(VTGI_CONTEXT, const vtgx_box *line, int *first, int *second)
{
    VTGI_LOCAL int at, last, step;

    at = *first;
    last = *second;
    step = 1;
    if (vtgi_tek_reach(g, line->x1, line->y1) < vtgi_tek_reach(g, line->x0, line->y0)) {
        at = last;
        last = *first;
        step = -1;
    }
    for (;; at += step) {
        *first = *second = at;
        vtgi_tek_stroke(g, line);
        if (at == last)
            return;
    }
}

void vtgi_tek_fill(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_box line;
    int rise = box->y1 - box->y0;

    if (!rise || box->x0 == box->x1) {
        vtgi_tek_stroke(g, box);
        return;
    }
    memcpy(&line, box, sizeof line);
    /* A column and the step to the next take up to four bytes, a row up to five. */
    if (line.x1 - line.x0 < rise + (rise >> 2))
        sweep(g, &line, &line.x0, &line.x1);
    else
        sweep(g, &line, &line.y0, &line.y1);
}
