#include "core/math/ramp.h"
#include "core/math/arithmetic.h"

void vtgi_ramp_start(vtgi_ramp *ramp, int goal, unsigned bias, unsigned taken)
{
    VTGI_LOCAL vtgi_ramp line;
    VTGI_LOCAL unsigned distance, moved, whole;

    line = *ramp;
    distance = vtgi_distance(line.value, goal);
    whole = distance / line.steps;
    line.part = distance - whole * line.steps;
#if !VTGI_FOR_SIZE
    moved = 0;
    if (taken || bias >= line.steps)
#endif
    {
        moved = vtgi_muldiv(taken, distance, bias, line.steps);
        bias += taken * distance - moved * line.steps;
    }
    line.spare = line.steps + ~bias;
    line.sign = 1;
    if (goal < line.value) {
        line.sign = -1;
        whole = 0 - whole;
        moved = 0 - moved;
    }
    line.whole = (int)whole;
    line.value = (int)((unsigned)line.value + moved);
    *ramp = line;
}
