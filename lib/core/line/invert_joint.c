/*
 * Two inverted lines that share an end leave it as it was, so it is inverted a third time. Leaving
 * it out of one of them would start a board's generator elsewhere, on other pixels than it erases.
 */
#include "core/fill/fill.h"
#include "core/line/invert.h"

void vtgi_invert_joint(VTGI_CONTEXT, const vtgx_point *joint)
{
    VTGI_LOCAL vtgx_box box;

    if (!vtgi_point_visible(g, joint))
        return;
    box.x0 = box.x1 = joint->x;
    box.y0 = box.y1 = joint->y;
    vtgi_put_solid_box(g, &box);
}
