/* A function plot with axes, ticks, labels and a legend. */
#include "example.h"

#include <math.h>

/* Window units are thousandths, so x runs from 0 to 12 and y from -1 to 1. */
enum {
    UNIT = 1000,
    RIGHT = 12 * UNIT,
    SAMPLES = 241,
    TICK = 30
};

static double envelope(double x)
{
    return exp(-x / 5);
}

static double ringing(double x)
{
    return envelope(x) * cos(3 * x);
}

static void draw_axes(vtgx *g)
{
    char label[16];

    vtgx_rect(g, 0, -UNIT, RIGHT, UNIT);
    vtgx_text_align(g, VTGX_ALIGN_CENTER, VTGX_ALIGN_TOP);
    for (int x = 0; x <= RIGHT; x += 2 * UNIT) {
        snprintf(label, sizeof label, "%d", x / UNIT);
        vtgx_line(g, x, -UNIT, x, -UNIT + TICK);
        vtgx_text(g, x, -UNIT - TICK, label);
    }
    vtgx_text(g, RIGHT / 2, -UNIT - 140, "time / \302\265s");
    vtgx_text_align(g, VTGX_ALIGN_RIGHT, VTGX_ALIGN_MIDDLE);
    for (int y = -UNIT; y <= UNIT; y += UNIT / 2) {
        snprintf(label, sizeof label, "%.1f", (double)y / UNIT);
        vtgx_line(g, 0, y, 4 * TICK, y);
        vtgx_text(g, -4 * TICK, y, label);
    }
    vtgx_dash(g, VTGX_DASH_DOTTED);
    vtgx_line(g, 0, 0, RIGHT, 0);
}

static void draw_curve(vtgx *g, double (*function)(double), const char *name, int legend_y)
{
    vtgx_point points[SAMPLES];

    for (int index = 0; index < SAMPLES; index++) {
        points[index].x = index * (RIGHT / (SAMPLES - 1));
        points[index].y = (int)lround(UNIT * function((double)points[index].x / UNIT));
    }
    vtgx_polyline(g, points, SAMPLES);
    vtgx_line(g, RIGHT - 1400, legend_y, RIGHT - 400, legend_y);
    vtgx_text(g, RIGHT - 1600, legend_y, name);
}

int main(int count, char **arguments)
{
    vtgx *g = open_example(count, arguments, "plot.png");

    vtgx_clear(g);
    vtgx_window(g, -1400, -1300, RIGHT + 500, 1120);
    vtgx_stroke_font(g, 0, 85);
    draw_axes(g);
    vtgx_color(g, YELLOW);
    vtgx_dash(g, VTGX_DASH_SHORT);
    draw_curve(g, envelope, "exp(-t/5)", 860);
    vtgx_color(g, CYAN);
    vtgx_dash(g, VTGX_DASH_SOLID);
    draw_curve(g, ringing, "exp(-t/5) cos 3t", 740);
    return close_example(g);
}
