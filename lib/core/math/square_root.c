#include "core/math/arithmetic.h"

/* Newton's method, which comes down to the root from above and needs nothing wider than an int. */
unsigned vtgi_square_root(unsigned a, unsigned b, unsigned c, unsigned above)
{
    unsigned quotient;

    while (above && (quotient = vtgi_muldiv(a, b, c, above)) < above)
        above = quotient + ((above - quotient) >> 1);
    return above;
}
