#include "commands.h"

/* The circle is stretched with physical space, so that it meets the lines drawn to meet it. */
void vtgx_basic_icrcl(vtgx_basic *basic, int radius, vtgx_basic_pen pen)
{
    vtgx_point radii;

    if (radius < 0) {
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "ICRCL takes a radius of 0 or more");
    } else if (vtgi_basic_pen_down(basic, pen)) {
        radii.x = radii.y = radius;
        vtgi_basic_scale(basic, &radii);
        vtgx_ellipse(basic->g, basic->pixel.x, basic->pixel.y, radii.x, radii.y);
        vtgi_basic_pen_up(basic);
    }
}
