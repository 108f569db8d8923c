#include "host/axes/ticks.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define SLACK 1e-9 /* of a step: a tick that rounding puts just outside still counts */

enum {
    LOWEST_PLAIN_POWER = -4, /* beyond these, labels have an exponent */
    HIGHEST_PLAIN_POWER = 6,
    HIGHEST_PLAIN_DECADE = 4
};

static const int round_factors[] = {1, 2, 5};

static int power_of(double value)
{
    return (int)floor(log10(fabs(value)) + SLACK);
}

/* The nth number of the sequence ... 0.5, 1, 2, 5, 10 ..., in which 1 is number 0. */
static double round_number(int n)
{
    int power = (int)floor(n / 3.0);
    return round_factors[n - 3 * power] * pow(10, power);
}

static void append(char *label, const char *text)
{
    size_t length = strlen(label);
    snprintf(label + length, VTGI_LABEL_SIZE - length, "%s", text);
}

/* Shows the digits down to that of 10 to the power `finest`. */
static void add_tick(vtgi_ticks *ticks, const vtgi_scale_range *range, double value, int finest,
                     bool plain)
{
    vtgi_tick *tick = &ticks->ticks[ticks->count++];
    char number[VTGI_LABEL_SIZE] = "0";
    if (plain) {
        snprintf(number, sizeof number, "%.*f", finest < 0 ? -finest : 0, fabs(value));
    } else if (value != 0) {
        int power = power_of(value);
        snprintf(number, sizeof number, "%.*ge%d", power - finest + 1, fabs(value) / pow(10, power),
                 power);
    }
    *tick = (vtgi_tick){.value = value};
    append(tick->label, value >= 0 ? "" : range->typeset ? "−" : "-");
    append(tick->label, number);
}

static double count_multiples(double low, double high, double step)
{
    return floor(high / step + SLACK) - ceil(low / step - SLACK) + 1;
}

static void choose_linear(vtgi_ticks *ticks, const vtgi_scale_range *range, int most)
{
    int n = 3 * power_of((range->high - range->low) / most) - 1;
    while (count_multiples(range->low, range->high, round_number(n)) > most)
        n++;
    /* A single tick gives no scale, so then the outer two of the finer ones are taken. */
    bool too_few = count_multiples(range->low, range->high, round_number(n)) < 2;
    double step = round_number(n - too_few), first = ceil(range->low / step - SLACK);
    int count = (int)count_multiples(range->low, range->high, step);
    int largest = power_of(fmax(fabs(range->low), fabs(range->high))), finest = power_of(step);
    bool plain = largest >= LOWEST_PLAIN_POWER &&
                 (largest <= HIGHEST_PLAIN_POWER || finest < HIGHEST_PLAIN_DECADE);
    for (int i = 0; i < count; i += too_few ? count - 1 : 1)
        add_tick(ticks, range, (first + i) * step, finest, plain);
}

static void write_power_of_ten(char *label, int power)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[16];
    snprintf(digits, sizeof digits, "%d", power);
    snprintf(label, VTGI_LABEL_SIZE, "10");
    for (const char *digit = digits; *digit; digit++)
        append(label, *digit == '-' ? "⁻" : raised[*digit - '0']);
}

static bool is_plain_on_log(const vtgi_scale_range *range)
{
    return power_of(range->low) >= LOWEST_PLAIN_POWER &&
           power_of(range->high) <= HIGHEST_PLAIN_DECADE;
}

/* Ticks at 1, 2 and 5 times the powers of ten. Returns false unless 3 to `most` come of that. */
static bool choose_round_numbers(vtgi_ticks *ticks, const vtgi_scale_range *range, int most)
{
    int first = 3 * power_of(range->low), last = 3 * power_of(range->high) + 2;
    while (round_number(first) < range->low * (1 - SLACK))
        first++;
    while (round_number(last) > range->high * (1 + SLACK))
        last--;
    if (last - first < 2 || last - first >= most)
        return false;
    for (int n = first; n <= last; n++)
        add_tick(ticks, range, round_number(n), power_of(round_number(n)), is_plain_on_log(range));
    return true;
}

/* Returns false if there are not two of them. */
static bool choose_decades(vtgi_ticks *ticks, const vtgi_scale_range *range, int most)
{
    double low = log10(range->low), high = log10(range->high);
    int stride = 1;
    while (count_multiples(low, high, stride) > most)
        stride++;
    int count = (int)count_multiples(low, high, stride), first = (int)ceil(low / stride - SLACK);
    for (int i = 0; i < count && count > 1; i++) {
        int power = (first + i) * stride;
        add_tick(ticks, range, pow(10, power), power, is_plain_on_log(range));
        if (range->typeset && !is_plain_on_log(range))
            write_power_of_ten(ticks->ticks[i].label, power);
    }
    ticks->every_decade = count > 1 && stride == 1;
    return count > 1;
}

void vtgi_choose_ticks(vtgi_ticks *ticks, const vtgi_scale_range *range, int most)
{
    *ticks = (vtgi_ticks){0};
    if (!range->logarithmic ||
        !(choose_round_numbers(ticks, range, most) || choose_decades(ticks, range, most)))
        choose_linear(ticks, range, most);
}
