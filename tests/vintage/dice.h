/* Random numbers that are the same on every machine, and need no multiplication. */
#ifndef TESTS_DICE_H
#define TESTS_DICE_H

#include <stdint.h>

/* Two calls in one expression are in no fixed order, except across ?:, && and ||. */
static uint16_t roll(void)
{
    static uint16_t state = 1;

    state ^= (uint16_t)(state << 7);
    state ^= state >> 9;
    state ^= (uint16_t)(state << 8);
    return state;
}

#endif
