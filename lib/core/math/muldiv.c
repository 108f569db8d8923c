/* The one place where the core needs more than an int. The 8-bit libraries have it in assembly. */
#include <limits.h>

#include "core/math/arithmetic.h"

unsigned vtgi_muldiv(unsigned a, unsigned b, unsigned c, unsigned divisor)
{
#if VTGI_SMALL_MACHINE
    typedef uint32_t wide;
#else
    typedef uint64_t wide;
#endif
    wide quotient = ((wide)a * b + c) / divisor;

    return quotient > UINT_MAX ? UINT_MAX : (unsigned)quotient;
}
