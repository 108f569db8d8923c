#include "core/oval/rim.h"

VTGI_HOT;

int vtgi_walk_rim(vtgi_rim *rim)
{
    VTGI_LOCAL int twice_part, twice_stride;
    VTGI_LOCAL uint8_t steps;

    steps = rim->steps;
    rim->room -= rim->pace;
    rim->spare -= rim->pace_rest + rim->height;
    rim->part += rim->stride;
    if (rim->part >= rim->height) {
        /* The stride has made most of one more step already. */
        rim->part -= rim->height;
        rim->room += rim->up;
        ++steps;
    }
    twice_part = 2 * rim->part;
    twice_stride = 2 * rim->stride;
    for (; steps; --steps) {
        rim->room -= rim->up;
        rim->up += 2;
        rim->spare -= twice_part;
        rim->pace_rest += twice_stride;
    }
    for (; rim->spare < 0; --rim->room)
        rim->spare += rim->height;
    for (; rim->pace_rest >= 0; ++rim->pace)
        rim->pace_rest -= rim->height;
    for (; rim->room < 0 && rim->across >= 0; rim->across -= 2)
        rim->room += rim->across;
    return (int)((unsigned)(rim->across + 1) >> 1);
}
