/* A radix sort, since a comparison sort would take longer than all the rest of the plan. */
#include "plan.h"

#include <string.h>

enum {
    FEW_KEYS = 48,
    DIGIT_BITS = 10,
    DIGITS = 1 << DIGIT_BITS
};

static void sort_few(uint64_t *keys, int count, int lowest_bit)
{
    for (int i = 1; i < count; i++) {
        uint64_t key = keys[i];
        int at = i;
        for (; at && keys[at - 1] >> lowest_bit > key >> lowest_bit; at--)
            keys[at] = keys[at - 1];
        keys[at] = key;
    }
}

static void sort_by_digit(const uint64_t *from, uint64_t *to, int count, int shift)
{
    int place[DIGITS] = {0};
    for (int i = 0; i < count; i++)
        place[from[i] >> shift & (DIGITS - 1)]++;
    for (int digit = 0, total = 0; digit < DIGITS; digit++) {
        int many = place[digit];
        place[digit] = total;
        total += many;
    }
    for (int i = 0; i < count; i++)
        to[place[from[i] >> shift & (DIGITS - 1)]++] = from[i];
}

void vtgi_sort_keys(vtgi_plan *plan, uint64_t *keys, int count, int lowest_bit)
{
    if (count <= FEW_KEYS) {
        sort_few(keys, count, lowest_bit);
        return;
    }
    uint64_t varying = 0;
    for (int i = 1; i < count; i++)
        varying |= keys[i] ^ keys[0];
    uint64_t *from = keys, *to = plan->sorting;
    for (int shift = lowest_bit; shift < 64;) {
        if (!(varying >> shift & 1)) {
            shift++;
            continue;
        }
        sort_by_digit(from, to, count, shift);
        uint64_t *sorted = to;
        to = from;
        from = sorted;
        shift += DIGIT_BITS;
    }
    if (from != keys)
        memcpy(keys, from, (size_t)count * sizeof *keys);
}
