/*
 * A surface with hidden lines removed by a floating horizon: rows are drawn from front to back, and
 * only where they rise above or dip below all earlier ones. Nothing is erased, so it suits a tube.
 */
#include "example.h"

#include <limits.h>
#include <math.h>
#include <stdbool.h>

enum {
    ROWS = 61,
    SAMPLES = 361,
    SHIFT = 2,
    COLUMNS = SAMPLES + SHIFT * ROWS,
    SCALE = 10
};

typedef struct horizon {
    int upper[COLUMNS], lower[COLUMNS];
} horizon;

static int height_at(int row, int sample)
{
    double radius = hypot(24.0 * sample / (SAMPLES - 1) - 12, 24.0 * row / (ROWS - 1) - 12);

    return (int)lround(30 * row + 1900 * (radius > 0 ? sin(radius) / radius : 1));
}

static void draw_row(vtgx *g, horizon *seen, int row)
{
    int heights[SAMPLES];
    bool was_visible = false;

    /* The two halves are alike, which saves a Z80 minutes. */
    for (int sample = 0; sample <= SAMPLES / 2; sample++)
        heights[sample] = heights[SAMPLES - 1 - sample] = height_at(row, sample);
    for (int sample = 0; sample < SAMPLES; sample++) {
        int column = sample + SHIFT * row;
        int y = heights[sample];
        bool visible = y > seen->upper[column] || y < seen->lower[column];

        if (y > seen->upper[column])
            seen->upper[column] = y;
        if (y < seen->lower[column])
            seen->lower[column] = y;
        if (visible && was_visible)
            vtgx_line_to(g, column * SCALE, y);
        else
            vtgx_move_to(g, column * SCALE, y);
        was_visible = visible;
    }
}

int main(int count, char **arguments)
{
    vtgx *g = open_example(count, arguments, "surface.png");
    horizon seen;

    for (int column = 0; column < COLUMNS; column++) {
        seen.upper[column] = INT_MIN;
        seen.lower[column] = INT_MAX;
    }
    vtgx_clear(g);
    vtgx_fit_window(g, -100, -350, COLUMNS * SCALE + 100, 3050);
    vtgx_color(g, GREEN);
    for (int row = 0; row < ROWS; row++)
        draw_row(g, &seen, row);
    return close_example(g);
}
