#include "core/math/arithmetic.h"

#define ONE 32768U

/* sin(degrees) * ONE. Straight lines between the entries miss by less than 1 in 16,000. */
static const uint16_t sines[] = {
    0,     572,   1144,  1715,  2286,  2856,  3425,  3993,  4560,  5126,  5690,  6252,  6813,
    7371,  7927,  8481,  9032,  9580,  10126, 10668, 11207, 11743, 12275, 12803, 13328, 13848,
    14365, 14876, 15384, 15886, 16384, 16877, 17364, 17847, 18324, 18795, 19261, 19720, 20174,
    20622, 21063, 21498, 21926, 22348, 22763, 23170, 23571, 23965, 24351, 24730, 25102, 25466,
    25822, 26170, 26510, 26842, 27166, 27482, 27789, 28088, 28378, 28660, 28932, 29197, 29452,
    29698, 29935, 30163, 30382, 30592, 30792, 30983, 31164, 31336, 31499, 31651, 31795, 31928,
    32052, 32166, 32270, 32365, 32449, 32524, 32588, 32643, 32688, 32723, 32748, 32763, 32768U};

int vtgi_sine(int length, int angle)
{
    unsigned tenths = (unsigned)vtgi_angle(angle);
    uint8_t negative = tenths >= VTGI_HALF_TURN;
    const uint16_t *entry;
    unsigned sine;

    if (negative)
        tenths -= VTGI_HALF_TURN;
    if (tenths > VTGI_QUARTER_TURN)
        tenths = VTGI_HALF_TURN - tenths;
    entry = sines + tenths / 10;
    sine = *entry;
    tenths %= 10;
    if (tenths)
        sine += (entry[1] - sine) * tenths / 10;
    length = vtgi_scale(length, sine, ONE);
    return negative ? -length : length;
}

int vtgi_cosine(int length, int angle)
{
    return vtgi_sine(length, vtgi_angle(angle) + VTGI_QUARTER_TURN);
}
