#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

void vtgi_oval_bounds(const vtgx_oval *oval, vtgx_box *bounds)
{
    VTGI_LOCAL vtgx_oval whole;
    VTGI_LOCAL vtgx_box box;

    whole = *oval;
    box.x0 = vtgi_add(whole.x, -whole.radius_x);
    box.y0 = vtgi_add(whole.y, -whole.radius_y);
    box.x1 = vtgi_add(whole.x, whole.radius_x);
    box.y1 = vtgi_add(whole.y, whole.radius_y);
    *bounds = box;
}
