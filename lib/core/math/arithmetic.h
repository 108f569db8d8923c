/* The arithmetic that only the core needs, on top of that which it shares with drivers. */
#ifndef VTGI_CORE_ARITHMETIC_H
#define VTGI_CORE_ARITHMETIC_H

#include "core/driver/arithmetic.h"

/* The root of a * b + c, rounded down. `above` is any number not below it, the nearer the faster.
 */
unsigned vtgi_square_root(unsigned a, unsigned b, unsigned c, unsigned above);

#endif
