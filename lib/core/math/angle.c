#include "core/math/arithmetic.h"

int vtgi_angle(int angle)
{
    if ((unsigned)angle < VTGI_FULL_TURN)
        return angle;
    if (angle == VTGI_FULL_TURN)
        return 0;
    /* Unsigned, because C89 leaves the sign of a negative remainder open. */
    if (angle < 0)
        return VTGI_FULL_TURN - 1 - (int)(~(unsigned)angle % VTGI_FULL_TURN);
    return (int)((unsigned)angle % VTGI_FULL_TURN);
}
