/* The one place where lines need more than an int. The 8-bit libraries have it in assembly. */
#include "core.h"

unsigned vtgi_muldiv(unsigned a, unsigned b, unsigned c, unsigned divisor)
{
    vtgi_wide quotient = ((vtgi_wide)a * b + c) / divisor;

    return quotient > UINT_MAX ? UINT_MAX : (unsigned)quotient;
}
