#include "core/math/arithmetic.h"
#include "core/math/sine.h"

unsigned vtgi_quarter_sine(unsigned length, unsigned tenths)
{
    const uint16_t *entry = vtgi_sines + tenths / 10;
    unsigned sine = *entry;

    if (tenths % 10)
        sine += (entry[1] - sine) * (tenths % 10) / 10;
    return vtgi_muldiv(length, sine, VTGI_SINE_ONE / 2, VTGI_SINE_ONE);
}
