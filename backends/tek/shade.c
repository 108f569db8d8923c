/* The strokes of which fills are made. z80/shade.s is this file's twin. */
#include "core/driver/arithmetic.h"
#include "terminal.h"

unsigned vtgi_tek_reach(const VTGI_CONTEXT, int x, int y)
{
    unsigned across = vtgi_distance(TEK->beam.x >> TEK_DOT_SHIFT, x);
    unsigned up = vtgi_distance(TEK->beam.y >> TEK_DOT_SHIFT, y);

    return across > up ? across : up;
}

void vtgi_tek_stroke(VTGI_CONTEXT, const vtgx_box *line)
{
    unsigned first = vtgi_tek_reach(g, line->x0, line->y0);
    unsigned second = vtgi_tek_reach(g, line->x1, line->y1);
    uint8_t turned = second < first;
    vtgx_point ends[2];

    ends[turned].x = TEK_UNITS(line->x0);
    ends[turned].y = TEK_UNITS(line->y0);
    ends[!turned].x = TEK_UNITS(line->x1);
    ends[!turned].y = TEK_UNITS(line->y1);
    /* From a lit dot to its neighbour, a line lights no more than a move and needs no GS. */
    if ((turned ? second : first) == 1 && TEK->lit && TEK->mode == TEK_GS &&
        TEK->style == TEK_STYLE_SOLID) {
        vtgi_tek_draw(g, ends[0].x, ends[0].y);
        if (!vtgi_tek_is_at(g, ends[1].x, ends[1].y))
            vtgi_tek_draw(g, ends[1].x, ends[1].y);
    } else {
        vtgi_tek_vector(g, ends);
    }
}
