#include "core/math/arithmetic.h"
#include "core/window/window.h"

/* Turns as the eye sees it, whatever the shape of the pixels. */
static void turn(const VTGI_CONTEXT, vtgx_point *point, int along, int up)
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

void vtgx_text_angle(VTGI_CONTEXT, int angle)
{
    VTGI_ENTER();
    g->text.angle = vtgi_angle(angle);
    g->core.turn = turn;
    VTGI_PUBLISH();
}
