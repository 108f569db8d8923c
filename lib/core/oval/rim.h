/* The walk from one row of an ellipse to the next. oval_reach.c explains the terms. */
#ifndef VTGI_CORE_RIM_H
#define VTGI_CORE_RIM_H

#include "core/driver/machine.h"

/* The Z80's twin of vtgi_walk_rim() knows this order. */
typedef struct vtgi_rim {
    int room, spare; /* r^2 + r - 1 less both squares, and 1/heights until it loses another 1 */
    int up, across;  /* 2 whole + 1 and 2 reach - 1: what a square changes by in a step */
    int part, height;
    int pace, pace_rest; /* up * stride / height, and the remainder less `height` */
    int stride;          /* a row adds this to `part`, */
    uint8_t steps;       /* and this to `whole` */
} vtgi_rim;

/* As with `g`, an 8-bit machine has one of them at a fixed address. */
#if VTGI_SMALL_MACHINE
extern vtgi_rim vtgi_the_rim[1];
#define rim vtgi_the_rim
#define vtgi_walk_rim(walked) vtgi_walk_rim()
#endif

/* Returns the next row's reach. */
int vtgi_walk_rim(vtgi_rim *rim);

#endif
