#include "core/math/arithmetic.h"
#include "core/window/window.h"

/* Turns as the eye sees it, whatever the shape of the pixels. */
static void turn(const VTGI_CONTEXT, vtgx_point *point, int along, int up)
{
    int angle = g->text.angle;

    point->x = vtgi_add(point->x,
                        vtgi_add(vtgi_cosine(along, angle), -vtgi_sine(vtgi_level(g, up), angle)));
    point->y = vtgi_add(point->y,
                        vtgi_add(vtgi_sine(vtgi_upright(g, along), angle), vtgi_cosine(up, angle)));
}

void vtgx_text_angle(VTGI_CONTEXT, int angle)
{
    VTGI_ENTER();
    g->text.angle = vtgi_angle(angle);
    g->core.turn = turn;
    VTGI_PUBLISH();
}
