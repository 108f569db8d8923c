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
