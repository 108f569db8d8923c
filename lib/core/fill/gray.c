#include "core/context/state.h"

/* Each of the 64 dots is inked in Bayer's order: its rank's bit pairs pick ever finer quadrants. */
void vtgx_gray(VTGI_CONTEXT, int level)
{
    uint8_t rows[8];
    uint8_t rank, x, y, bits, step;

    VTGI_ENTER();
    if ((unsigned)level > 255) {
        vtgi_bad_argument(g, "grey level not in 0-255");
        return;
    }
    for (y = 0; y < 8; y++)
        rows[y] = 0;
    for (rank = (uint8_t)((level + 2) >> 2); rank--;) {
        x = y = 0;
        for (bits = rank, step = 4; step; step >>= 1, bits >>= 2) {
            if (bits & 1)
                y |= step;
            if ((bits ^ bits >> 1) & 1)
                x |= step;
        }
        rows[7 - y] |= 0x80 >> x;
    }
    vtgx_pattern(g, rows);
}
