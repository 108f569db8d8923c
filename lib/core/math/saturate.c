/* Signed arithmetic that stops at the ends of the int range, far off every screen. */
#include <limits.h>

#include "core/math/arithmetic.h"

int vtgi_add(int a, int b)
{
    if (b < 0)
        return a < INT_MIN - b ? INT_MIN : a + b;
    return a > INT_MAX - b ? INT_MAX : a + b;
}

unsigned vtgi_distance(int a, int b)
{
    return a < b ? (unsigned)b - (unsigned)a : (unsigned)a - (unsigned)b;
}

int vtgi_scale(int value, unsigned numerator, unsigned denominator)
{
    unsigned size = vtgi_muldiv(vtgi_distance(value, 0), numerator, denominator / 2, denominator);

    if (size > INT_MAX)
        size = INT_MAX;
    return value < 0 ? -(int)size : (int)size;
}
