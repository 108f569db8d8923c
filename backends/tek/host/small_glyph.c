/*
 * Text too small for the cell font would be blots as strokes. It stays legible as the cell font's
 * glyphs without the rows and the column that say least.
 */
#include <limits.h>
#include <string.h>

#include "tek/host/painter.h"

enum {
    COLUMNS = 5,
    ROWS = 8
};

static int count_bits(unsigned bits)
{
    int count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

/* Removes the line most like a neighbour. Of two such, `ink_worth` tells which. */
static void drop_line(uint8_t *lines, int *count, int first, int last, int ink_worth)
{
    int best = first, least = INT_MAX;
    for (int i = first; i <= last; i++) {
        int before = count_bits(lines[i] ^ lines[i - 1]);
        int after = count_bits(lines[i] ^ lines[i + 1]);
        int cost = ROWS * (before < after ? before : after) + ink_worth * count_bits(lines[i]);
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    --*count;
    memmove(lines + best, lines + best + 1, (size_t)(*count - best));
}

void vtgi_tek_draw_small_glyph(vtgx *g, vtgx_point at, uint8_t code, vtgx_point size)
{
    uint8_t columns[COLUMNS], rows[ROWS] = {0};
    int width = COLUMNS, height = ROWS;
    /* An e must keep its bar, and an S its gaps. */
    int ink_worth = code >= 'a' ? 1 : -1;
    memcpy(columns, vtgx_cell_glyph(code), sizeof columns);
    if (size.x <= width)
        drop_line(columns, &width, 1, COLUMNS - 2, 1);
    for (int x = 0; x < width; x++)
        for (int y = 0; y < ROWS; y++)
            rows[y] |= (uint8_t)((columns[x] << y & 0x80) >> x);
    /* One from within the small letters and one from their top upwards, so that all stay level. */
    if (size.y < ROWS - 1)
        drop_line(rows, &height, 3, 5, ink_worth);
    if (size.y < ROWS)
        drop_line(rows, &height, 1, 2, ink_worth);
    vtgx_put_bitmap(g, at.x, at.y, width, height, rows);
}
