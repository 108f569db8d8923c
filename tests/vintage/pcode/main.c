/* Prints, for each case, a digest of its results over awkward pairs of operands. */
#include "cases.h"

#include <stdio.h>

#ifdef __SDCC
#include "cpm/bdos.h"

#include <vintgfx/cpm.h>

int putchar(int character)
{
    vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, character);
    return character;
}
#endif

static const uint16_t operands[] = {0,      1,      2,      3,      7,      8,      15,     0x7F,
                                    0x80,   0xFF,   0x100,  0x101,  0x1234, 0x7FFF, 0x8000, 0x8001,
                                    0xB520, 0x6FF1, 0xFF00, 0xFF7F, 0xFF80, 0xFFF9, 0xFFFE, 0xFFFF};
#define OPERAND_COUNT (sizeof operands / sizeof *operands)

uint16_t native_byte_first(uint8_t a, uint16_t b, uint8_t c, uint16_t d, uint8_t e)
{
    return (uint16_t)(pcode_byte_first(e, d, a, b, c) + a);
}

uint8_t native_byte_second(uint16_t a, uint8_t b, uint16_t c)
{
    return pcode_byte_second(c, b, a) ^ b;
}

void native_store(uint16_t *place, uint16_t value)
{
    *place = value;
}

int main(void)
{
    const test_case *one;
    unsigned a, b;

    for (one = cases; one->name; one++) {
        uint16_t digest = 0;
        for (a = 0; a < OPERAND_COUNT; a++)
            for (b = 0; b < OPERAND_COUNT; b++)
                digest =
                    (uint16_t)(digest * 31U + (digest >> 9) + one->run(operands[a], operands[b]));
        printf("%s %u\n", one->name, (unsigned)digest);
    }
    return 0;
}
