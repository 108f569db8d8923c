/* The pen: where it is, and what it does to the dots. */
#include "commands.h"
#include "core/driver/arithmetic.h"

void vtgi_basic_scale(const vtgx_basic *basic, vtgx_point *point)
{
    const vtgx_info *info = &basic->g->info;

    if (basic->on_cbm)
        return;
    point->x = vtgi_scale(point->x, info->width - 1, VTGI_BASIC_SIDE - 1);
    point->y = vtgi_scale(point->y, info->height - 1, VTGI_BASIC_SIDE - 1);
}

void vtgi_basic_move(vtgx_basic *basic, int x, int y)
{
    basic->at.x = basic->pixel.x = x;
    basic->at.y = basic->pixel.y = y;
    vtgi_basic_scale(basic, &basic->pixel);
    basic->exact_is_set = 0;
}

uint8_t vtgi_basic_pen_down(vtgx_basic *basic, vtgx_basic_pen pen)
{
    vtgx *g = basic->g;

    switch (pen) {
    case VTGX_BASIC_MOVE:
        return 0;
    case VTGX_BASIC_DRAW:
        vtgx_mode(g, VTGX_MODE_SET);
        return 1;
    case VTGX_BASIC_ERASE:
        vtgx_mode(g, VTGX_MODE_ERASE);
        return vtgx_support(g, VTGX_FEATURE_ERASE) != VTGX_ABSENT;
    case VTGX_BASIC_INVERT:
        vtgx_mode(g, VTGX_MODE_INVERT);
        return vtgx_support(g, VTGX_FEATURE_INVERT) != VTGX_ABSENT;
    default:
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "a pen is 0 to 3");
        return 0;
    }
}

void vtgi_basic_pen_up(vtgx_basic *basic)
{
    vtgx_mode(basic->g, VTGX_MODE_SET);
}
