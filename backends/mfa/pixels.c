/* Two pixels to a character. */
#include "mfa/driver.h"

static const uint8_t characters[] = {MFA_BLANK, MFA_LOWER_PIXEL, MFA_UPPER_PIXEL, MFA_BOTH_PIXELS};

uint8_t *vtgi_mfa_cell(const vtgx *g, uint8_t x, uint8_t y)
{
    const vtgx_mfa *board = g->board;

    return board->cells->wanted + (uint8_t)(MFA_LAST_ROW - (y >> 1)) * VTGX_MFA_COLUMNS + x;
}

uint8_t vtgi_mfa_pixels(uint8_t code)
{
    uint8_t pixels = 0;

    while (pixels != 3 && characters[pixels] != code)
        ++pixels;
    return pixels;
}

/* Text has both pixels lit already, so a line that crosses a label leaves it readable. */
void vtgi_mfa_point(vtgx *g, int x, int y)
{
    uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)x, (uint8_t)y);
    uint8_t pixels = vtgi_mfa_pixels(*cell);
    uint8_t pixel = ((uint8_t)y & 1) + 1;

    if (g->mode != VTGX_MODE_INVERT && !(pixels & pixel) == (g->mode == VTGX_MODE_ERASE))
        return;
    *cell = characters[pixels ^ pixel];
    ((vtgx_mfa *)g->board)->changed = 1;
}
