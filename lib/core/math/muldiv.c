/* The one place where the core needs more than an int. The 8-bit libraries have it in assembly. */
#include <limits.h>

#include "core/math/arithmetic.h"

unsigned vtgi_muldiv(unsigned a, unsigned b, unsigned c, unsigned divisor)
{
    uint64_t quotient = ((uint64_t)a * b + c) / divisor;

    return quotient > UINT_MAX ? UINT_MAX : (unsigned)quotient;
}
