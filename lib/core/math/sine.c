#include "core/math/sine.h"
#include "core/math/arithmetic.h"

int vtgi_sine(int length, int angle)
{
    VTGI_LOCAL unsigned size, tenths;
    VTGI_LOCAL uint8_t negative;

    tenths = (unsigned)angle;
    size = (unsigned)length;
    negative = 0;
    if ((int)size < 0) {
        negative = 1;
        size = 0 - size;
    }
    if (tenths >= 2 * VTGI_FULL_TURN)
        tenths = (unsigned)vtgi_angle((int)tenths);
    for (; tenths >= VTGI_HALF_TURN; tenths -= VTGI_HALF_TURN)
        negative ^= 1;
    if (tenths >= VTGI_QUARTER_TURN)
        tenths = VTGI_HALF_TURN - tenths;
    if (!tenths)
        return 0;
    if (tenths != VTGI_QUARTER_TURN)
        size = vtgi_quarter_sine(size, tenths);
    if ((int)size < 0)
        size = INT_MAX;
    return negative ? -(int)size : (int)size;
}

int vtgi_cosine(int length, int angle)
{
    return vtgi_sine(length, vtgi_angle(angle) + VTGI_QUARTER_TURN);
}
