/* Boxes and lines, walked from cell to cell. */
#include <string.h>

#include "mfa/driver.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define paint_row(g, ...) paint_row(__VA_ARGS__)
#endif

static void paint_row(VTGI_CONTEXT, uint8_t pixels, uint8_t *cell, uint8_t count)
{
    do
        vtgi_mfa_paint(g, pixels, cell++);
    while (--count);
}

int vtgi_mfa_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL uint8_t left, width, y, top;

    if (pattern)
        return 0;
    MFA->changed |= MFA_BANDS(box->y0, box->y1);
    left = (uint8_t)box->x0;
    width = (uint8_t)((uint8_t)box->x1 - left + 1);
    top = (uint8_t)box->y1;
    for (y = (uint8_t)box->y0; y <= top; y = (uint8_t)((y | 1) + 1)) {
        uint8_t *cell = vtgi_mfa_cell(g, left, y);

        paint_row(g, y & 1 ? MFA_UPPER : y == top ? MFA_LOWER : MFA_BOTH, cell, width);
    }
    return 1;
}

/* Lights exactly the pixels of the reference. */
int vtgi_mfa_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_segment line;
    VTGI_LOCAL uint8_t *cell;
    VTGI_LOCAL uint8_t pixel, aside;
    VTGI_LOCAL uint16_t dot;

    memcpy(&line, segment, sizeof line);
    MFA->changed |= line.step_y < 0 ? MFA_BANDS(line.y1, line.y0) : MFA_BANDS(line.y0, line.y1);
    cell = vtgi_mfa_cell(g, (uint8_t)line.x0, (uint8_t)line.y0);
    pixel = MFA_PIXEL_OF(line.y0);
    line.major -= line.minor; /* so that adding to the error cannot overflow */
    for (dot = (uint16_t)(0x8000U >> (line.phase & 15));; dot = dot == 1 ? 0x8000U : dot >> 1) {
        if (line.dash & dot)
            vtgi_mfa_paint(g, pixel, cell);
        if (!line.steps--)
            return 1;
        aside = line.error >= line.major;
        if (aside)
            line.error -= line.major;
        else
            line.error += line.minor;
        if (aside || !line.steep)
            cell += line.step_x;
        if (aside || line.steep) {
            pixel ^= MFA_BOTH;
            if (pixel == (line.step_y < 0 ? MFA_UPPER : MFA_LOWER))
                cell += line.step_y < 0 ? VTGX_MFA_COLUMNS : -VTGX_MFA_COLUMNS;
        }
    }
}
