/* What vtgi_sine() is made of. */
#ifndef VTGI_CORE_SINE_H
#define VTGI_CORE_SINE_H

#include "core/driver/machine.h"

#define VTGI_SINE_ONE 32768U

/* sin(degrees) * VTGI_SINE_ONE. Straight lines between the entries miss by under 1 in 16,000. */
extern const uint16_t vtgi_sines[];

/* length * sin(tenths of a degree) to the nearest, for `tenths` up to 900. */
unsigned vtgi_quarter_sine(unsigned length, unsigned tenths);

#endif
