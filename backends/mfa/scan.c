/* The loops that look through the characters. */
#include "mfa/driver.h"

VTGI_HOT;

uint8_t vtgi_mfa_count_shown(uint8_t most, const uint8_t *wanted)
{
    const uint8_t *shown = wanted + MFA_CELLS;
    uint8_t left = most;

    while (*wanted++ == *shown++ && --left)
        continue;
    return most - left;
}

uint8_t vtgi_mfa_row_length(const uint8_t *row)
{
    const uint8_t *cell = row + VTGX_MFA_COLUMNS;
    uint8_t length = VTGX_MFA_COLUMNS;

    while (length && *--cell == MFA_BLANK)
        --length;
    return length;
}
