/* A polyline of 200 vectors that stay on the screen. setup.c does all of this but draw them. */
#include "../../examples/vintage/device.h"

#define POINTS 201
#ifndef DRAWN
#define DRAWN POINTS
#endif

int main(void)
{
    static vtgx_point points[POINTS];
    vtgx *g = open_device();
    uint16_t random = 1;
    int index;

    /* A noisy plot: both deltas differ from one vector to the next. */
    for (index = 0; index < POINTS; index++) {
        random = (uint16_t)(random * 25173U + 13849U);
        points[index].x = 2 * index + (random >> 11);
        points[index].y = 100 + (random >> 4 & 63);
    }
    vtgx_polyline(g, points, DRAWN);
    return vtgx_close(g);
}
