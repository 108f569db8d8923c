#include "core/math/arithmetic.h"

VTGI_HOT;

int vtgi_scale(int value, unsigned numerator, unsigned denominator)
{
    VTGI_LOCAL unsigned size;

    size = (unsigned)value;
    if (value < 0)
        size = 0 - size;
    if (numerator != denominator)
        size = vtgi_muldiv(size, numerator, denominator >> 1, denominator);
    if (size > INT_MAX)
        size = INT_MAX;
    return value < 0 ? -(int)size : (int)size;
}
