/* Two pixels to a character. */
#include "mfa/driver.h"

VTGI_HOT;

const uint8_t vtgi_mfa_bands[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80};

uint8_t *vtgi_mfa_cell(const VTGI_CONTEXT, uint8_t x, uint8_t y)
{
    return MFA->cells->wanted + (uint8_t)(MFA_LAST_ROW - (y >> 1)) * VTGX_MFA_COLUMNS + x;
}

static uint8_t lit_pixels(uint8_t code)
{
    if (code == MFA_BLANK)
        return 0;
    if (code == MFA_LOWER_PIXEL)
        return MFA_LOWER;
    return code == MFA_UPPER_PIXEL ? MFA_UPPER : MFA_BOTH;
}

/* Text has both pixels lit already, so a line that crosses a label leaves it readable. */
void vtgi_mfa_paint(VTGI_CONTEXT, uint8_t pixels, uint8_t *cell)
{
    static const uint8_t codes[] = {MFA_BLANK, MFA_LOWER_PIXEL, MFA_UPPER_PIXEL, MFA_BOTH_PIXELS};
    uint8_t lit = lit_pixels(*cell);

    if (g->mode == VTGX_MODE_ERASE)
        pixels &= lit;
    else if (g->mode != VTGX_MODE_INVERT)
        pixels &= (uint8_t)~lit;
    if (pixels)
        *cell = codes[lit ^ pixels];
}

void vtgi_mfa_point(VTGI_CONTEXT, int x, int y)
{
    uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)x, (uint8_t)y);

    MFA->changed |= MFA_BAND_OF(y);
    vtgi_mfa_paint(g, MFA_PIXEL_OF(y), cell);
}
