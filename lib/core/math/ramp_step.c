#include "core/math/ramp.h"

/* Unsigned, because a step past the goal may leave the range of an int. */
int vtgi_ramp_step(vtgi_ramp *ramp)
{
    int value = ramp->value;
    unsigned next = (unsigned)value + (unsigned)ramp->whole;

    if (ramp->spare < ramp->part) {
        ramp->spare += ramp->steps;
        next += (unsigned)ramp->sign;
    }
    ramp->spare -= ramp->part;
    ramp->value = (int)next;
    return value;
}
