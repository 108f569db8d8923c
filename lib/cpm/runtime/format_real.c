/* %e, %f and %g. A float has seven digits, and those after them are written as zeros. */
#include "cpm/runtime/runtime.h"

#include <math.h>
#include <string.h>

#define field vtgi_format_field

#define DIGITS 7
#define LEAST_MANTISSA 1000000L
#define MOST_DECIMALS 20

/* The number is digits[0].digits[1]... times 10 to the power of `exponent`. */
static uint8_t digits[DIGITS];
static int exponent;
static char text[40 + MOST_DECIMALS + 2], *end;

static void split(float value)
{
    long mantissa;

    exponent = value != 0 ? DIGITS - 1 : 0;
    for (; value >= 10 * LEAST_MANTISSA; exponent++)
        value /= 10;
    for (; value != 0 && value < LEAST_MANTISSA; exponent--)
        value *= 10;
    mantissa = (long)value;
    if (value - mantissa >= 0.5F && ++mantissa == 10 * LEAST_MANTISSA) {
        mantissa = LEAST_MANTISSA;
        exponent++;
    }
    for (uint8_t place = DIGITS; place--; mantissa /= 10)
        digits[place] = (uint8_t)(mantissa % 10);
}

static void round_to(int count)
{
    bool carry;

    if (count >= DIGITS || count < 0)
        return;
    carry = digits[count] >= 5;
    memset(digits + count, 0, DIGITS - count);
    while (carry && count--) {
        carry = ++digits[count] == 10;
        if (carry)
            digits[count] = 0;
    }
    if (carry) {
        digits[0] = 1;
        exponent++;
    }
}

/* `units` is the place in `digits` that stands before the point. */
static void write_digits(int units, int decimals, bool trims)
{
    for (int place = units < 0 ? units : 0; place <= units + decimals; place++) {
        *end++ = (char)('0' + (place >= 0 && place < DIGITS ? digits[place] : 0));
        if (place == units)
            *end++ = '.';
    }
    while (trims && end[-1] == '0')
        end--;
    if (end[-1] == '.' && !field.alternative)
        end--;
}

static void write_exponent(void)
{
    const uint8_t size = (uint8_t)(exponent < 0 ? -exponent : exponent);

    *end++ = field.letter >= 'a' ? 'e' : 'E';
    *end++ = exponent < 0 ? '-' : '+';
    *end++ = (char)('0' + size / 10);
    *end++ = (char)('0' + size % 10);
}

static void write_number(void)
{
    char style = field.letter | ('a' - 'A');
    int decimals = field.precision < 0 ? 6 : field.precision;
    const bool trims = style == 'g' && !field.alternative;

    if (decimals > MOST_DECIMALS)
        decimals = MOST_DECIMALS;
    if (style == 'g') {
        if (decimals)
            decimals--;
        round_to(1 + decimals);
        style = exponent < -4 || exponent > decimals ? 'e' : 'f';
        if (style == 'f')
            decimals -= exponent;
    }
    round_to(1 + decimals + (style == 'f' ? exponent : 0));
    write_digits(style == 'f' ? exponent : 0, decimals, trims);
    if (style == 'e')
        write_exponent();
}

void vtgi_format_real(const float *value)
{
    static char sign[2];

    sign[0] = *value < 0 ? '-' : field.sign;
    if (isnan(*value) || isinf(*value)) {
        vtgi_put_field(sign, 0, isnan(*value) ? "nan" : "inf", 3);
        return;
    }
    end = text;
    split(fabsf(*value));
    write_number();
    vtgi_put_field(sign, 0, text, end - text);
}
