/* A number that moves in a straight line, rounded down to whole units, and walked by addition. */
#ifndef VTGI_CORE_RAMP_H
#define VTGI_CORE_RAMP_H

#include "core/driver/machine.h"

/* The assembly twins of vtgi_ramp_step() know this order. */
typedef struct vtgi_ramp {
    unsigned spare, part; /* in 1/steps: what is left of the present unit, and what a step takes */
    unsigned steps;
    int value;
    int whole, sign; /* each step adds `whole`, and `sign` as well when `spare` runs out */
} vtgi_ramp;

/*
 * The caller sets `value` and `steps` >= 1. After n steps the value has moved towards `goal` by
 * (n * distance + bias) / steps. The first `taken` steps are taken at once.
 */
void vtgi_ramp_start(vtgi_ramp *ramp, int goal, unsigned bias, unsigned taken);
/* Returns the value from before the step. */
int vtgi_ramp_step(vtgi_ramp *ramp);

#endif
