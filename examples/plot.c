/* A function plot with axes, ticks, titles and a legend. */
#include "example.h"

#include <math.h>
#include <vintgfx/axes.h>

enum {
    SAMPLES = 241
};

int main(int count, char **arguments)
{
    double time[SAMPLES], envelope[SAMPLES], ringing[SAMPLES];

    for (int i = 0; i < SAMPLES; i++) {
        time[i] = 12.0 * i / (SAMPLES - 1);
        envelope[i] = exp(-time[i] / 5);
        ringing[i] = envelope[i] * cos(3 * time[i]);
    }

    vtgx *g = open_example(count, arguments, "plot.png");
    vtgx_axes *axes = vtgx_axes_new();
    vtgx_axes_titles(axes, "A tuned circuit rings out", "time / ms", "voltage / V");
    vtgx_axes_add(axes, VTGX_SERIES_LINE, time, ringing, SAMPLES, "exp(-t/5) cos 3t");
    vtgx_axes_add(axes, VTGX_SERIES_LINE, time, envelope, SAMPLES, "exp(-t/5)");
    vtgx_axes_grid(axes, 1);
    vtgx_draw_axes(g, axes, NULL);
    vtgx_axes_free(axes);
    return close_example(g);
}
