/* Solid fills. A storage tube has only strokes, so they lie side by side, one dot apart. */
#include "terminal.h"

#include <string.h>

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define sweep(g, ...) sweep(__VA_ARGS__)
#endif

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
