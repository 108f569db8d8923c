#include <limits.h>
#include <stdlib.h>

#include "fuzz.h"

uint8_t take_byte(fuzz_input *input)
{
    if (!input->size)
        return 0;
    input->size--;
    return *input->data++;
}

static uint32_t take_bytes(fuzz_input *input, int count)
{
    uint32_t value = 0;
    while (count--)
        value = value << 8 | take_byte(input);
    return value;
}

/* Just below, at or just above a power of two of either sign, as far as an int goes. */
static int edge(uint8_t kind, uint8_t index)
{
    int64_t value = ((int64_t)1 << (index & 31)) + kind % 3 - 1;
    if (index & 32)
        value = -value;
    return value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : (int)value;
}

int take_int(fuzz_input *input)
{
    uint8_t kind = take_byte(input);
    if (kind >= INT_WHOLE)
        return (int32_t)take_bytes(input, 4);
    if (kind >= INT_EDGE)
        return edge(kind, take_byte(input));
    if (kind >= INT_SHORT)
        return (int16_t)take_bytes(input, 2) / (1 << (kind & 7));
    return take_byte(input) >> (kind & 7);
}

const char *take_name(fuzz_input *input, const char *const *names)
{
    size_t count = 1;
    while (names[count])
        count++;
    return names[take_byte(input) % count];
}

void *take_copy(fuzz_input *input, size_t size)
{
    uint8_t *copy = malloc(size ? size : 1);
    require(copy, "out of memory");
    for (size_t i = 0; i < size; i++)
        copy[i] = take_byte(input);
    return copy;
}
