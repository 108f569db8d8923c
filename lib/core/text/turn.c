#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "core/window/window.h"

void vtgi_turn_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up)
{
    VTGI_LOCAL int x, y;

    x = vtgi_cosine(along, g->text.angle);
    y = vtgi_sine(vtgi_upright(g, along), g->text.angle);
    if (up) {
        x = vtgi_add(x, -vtgi_sine(vtgi_level(g, up), g->text.angle));
        y = vtgi_add(y, vtgi_cosine(up, g->text.angle));
    }
    point->x = vtgi_add(point->x, x);
    point->y = vtgi_add(point->y, y);
}
