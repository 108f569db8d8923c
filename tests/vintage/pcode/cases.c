/* C that uses every p-code instruction, written so that no result depends on the width of int. */
#include "cases.h"

#include <string.h>

#define SIGNED(word) ((int16_t)(word))
#define CASE(name, result)                                                                         \
    static uint16_t name(uint16_t a, uint16_t b)                                                   \
    {                                                                                              \
        return (uint16_t)(result);                                                                 \
    }
#define OUTCOMES(a, b)                                                                             \
    (((a) < (b)) | ((a) <= (b)) << 1 | ((a) == (b)) << 2 | ((a) != (b)) << 3 | ((a) >= (b)) << 4 | \
     ((a) > (b)) << 5)
#define BRANCHES(a, b)                                                                             \
    (((a) < (b) ? 3 : 0) + ((a) <= (b) ? 5 : 0) + ((a) == (b) ? 11 : 0) + ((a) != (b) ? 23 : 0) +  \
     ((a) >= (b) ? 47 : 0) + ((a) > (b) ? 97 : 0))

typedef struct record {
    uint8_t byte;
    uint16_t word;
    int8_t small;
    uint16_t row[12];
    uint16_t far_word;
    uint8_t far_byte;
} record;

CASE(add, a + b)
CASE(subtract, a - b)
CASE(multiply, 1U * a * b)
CASE(divide, b ? SIGNED(a) / SIGNED(b) : 0)
CASE(modulo, b ? SIGNED(a) % SIGNED(b) : 0)
CASE(divide_unsigned, b ? a / b : 0)
CASE(modulo_unsigned, b ? a % b : 0)
CASE(by_powers_of_two, SIGNED(a) / 2 + SIGNED(a) % 8 + b / 16 + b % 32 + b * 4)
CASE(bitwise, (a & b) + (a | 0x1234) + (a ^ ~b))
CASE(shift_left, (unsigned)a << (b & 15))
CASE(shift_right, SIGNED(a) >> (b & 15))
CASE(shift_right_unsigned, a >> (b & 15))
CASE(constants, ((a - 1) ^ (b + 14)) + ((a + 255) ^ (b - 200)) + (-a ^ (b + 256)))
CASE(narrow, (int8_t)a * 3 + (uint8_t)b + (uint8_t)(a >> 4))
CASE(compare, OUTCOMES(SIGNED(a), SIGNED(b)) << 8 | OUTCOMES(a, b))
CASE(branch, BRANCHES(SIGNED(a), SIGNED(b)) << 8 | BRANCHES(a, b))
CASE(logic, (a && b) | (a || b) << 1 | !a << 2 | (!b && a > 9) << 3)

static uint16_t total(const record *first, const record *second, const record *third)
{
    return (uint16_t)(first->word + second->far_word * 3U + third->row[5] + first->byte +
                      second->small + third->far_byte);
}

static uint16_t structs(uint16_t a, uint16_t b)
{
    record one, other[2];
    record *at = other;

    memset(&one, (uint8_t)b, sizeof one);
    one.word = a;
    *at++ = one;
    memcpy(at, &one, sizeof one);
    at->far_word = b;
    at->small = (int8_t)a;
    other[0].row[a % 12] ^= b;
    other[0].far_byte += (uint8_t)a;
    return (uint16_t)(total(&one, at, other) + (at - other));
}

static uint16_t side_effects(uint16_t a, uint16_t b)
{
    uint8_t bytes[4], index = 0, old;

    memset(bytes, 255, sizeof bytes);
    bytes[index++] += (uint8_t)a;
    old = bytes[index++]++;
    bytes[++index] = (uint8_t)(b = (uint16_t)(b + a--));
    return (uint16_t)(bytes[0] + (bytes[1] << 1) + (bytes[3] << 3) + old + index + (a ^ b));
}

static uint16_t statements(uint16_t a, uint16_t b)
{
    uint8_t count;

    for (count = 0; count < 9; count++) {
        switch ((a >> count) & 3) {
        case 0:
            continue;
        case 1:
            b ^= 0x55;
            break;
        default:
            do
                b += 77;
            while (b & 2);
        }
        if (b % 7 == 3)
            break;
    }
    return (uint16_t)(b + "p\tcode\377..."[count % 6]);
}

#define STIR(a, b)                                                                                 \
    ((a) = (uint16_t)(31U * (a) + (b) + 1000), (b) = (uint16_t)(33U * (b) ^ (a) >> 3))
#define STIR_WELL(a, b) STIR(a, b), STIR(b, a), STIR(a, b), STIR(b, a)

static uint16_t far_jumps(uint16_t a, uint16_t b)
{
    uint8_t rounds = a & 3;

    while (rounds--) {
        STIR_WELL(a, b);
        STIR_WELL(b, a);
    }
    return a ^ b;
}

static uint16_t recursion(uint16_t a, uint16_t b)
{
    return b ? (uint16_t)(recursion(b, a % b) + 1) : a;
}

uint16_t pcode_byte_first(uint8_t a, uint16_t b, uint8_t c, uint16_t d, uint8_t e)
{
    return (uint16_t)(a + b * 3U + c * 5U + d * 7U + e * 11U);
}

uint8_t pcode_byte_second(uint16_t a, uint8_t b, uint16_t c)
{
    return (uint8_t)((a >> 3) + b * 3U + (c >> 7));
}

static void bump(uint16_t *place)
{
    ++*place;
}

/* The native functions call those above, so arguments cross in both directions. */
static uint16_t machine_code(uint16_t a, uint16_t b)
{
    uint16_t stored = 0;

    native_store(&stored, native_byte_first((uint8_t)a, b, (uint8_t)(b >> 5), a, (uint8_t)b));
    bump(&stored);
    return (uint16_t)(stored + native_byte_second(a, (uint8_t)b, b));
}

/* clang-format off */
#define ENTRY(name) {#name, name}

const test_case cases[] = {
    ENTRY(add), ENTRY(subtract), ENTRY(multiply), ENTRY(divide), ENTRY(modulo),
    ENTRY(divide_unsigned), ENTRY(modulo_unsigned), ENTRY(by_powers_of_two), ENTRY(bitwise),
    ENTRY(shift_left), ENTRY(shift_right), ENTRY(shift_right_unsigned), ENTRY(constants),
    ENTRY(narrow), ENTRY(compare), ENTRY(branch), ENTRY(logic), ENTRY(structs),
    ENTRY(side_effects), ENTRY(statements), ENTRY(far_jumps), ENTRY(recursion),
    ENTRY(machine_code), {NULL, NULL},
};
/* clang-format on */
