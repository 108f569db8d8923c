/*
 * Adds a device to those that vtgx_open() knows, the plotter of hpgl.h, and draws a pie chart on
 * it.
 *
 *     plotter > chart.hpgl
 *     plotter hpgl:speed=10,reorder /dev/ttyUSB0
 */
#include <vintgfx/device.h>

#include "example.h"
#include "hpgl.h"

static void open_plotter(vtgx *g, void *board, vtgx_link *link, vtgx_options *options)
{
    long speed = vtgx_options_number(options, "speed", 1, 38, 0);

    hpgl_init(g, board, link);
    if (speed) {
        hpgl_send(g, "VS");
        hpgl_send_number(g, (unsigned)speed);
        hpgl_send(g, ";");
    }
}

static const vtgx_option plotter_options[] = {
    {.name = "speed", .value = "N", .help = "the pen's speed in cm/s, 1 to 38"},
    {.name = NULL},
};

static const vtgx_device plotter = {
    .name = "hpgl",
    .summary = "HP-GL pen plotter",
    .output = VTGX_OUTPUT_BYTES,
    .options = plotter_options,
    .board_size = sizeof(hpgl_plotter),
    .open = open_plotter,
};

static void draw_chart(vtgx *g)
{
    static const struct {
        const char *name;
        int hours;
    } slices[] = {{"Sleep", 8}, {"Work", 7}, {"Soldering", 6}, {"Meals", 3}};
    int start = VTGX_DEGREES(90);

    vtgx_fit_window(g, 0, 0, 1400, 1000);
    vtgx_stroke_font(g, 0, 60);
    /* The core lowers a pattern row by row, so any other hatch would be made of dots. */
    vtgx_hatch(g, VTGX_HATCH_HORIZONTAL);
    for (int slice = 0; slice < (int)(sizeof slices / sizeof *slices); slice++) {
        int end = start + slices[slice].hours * VTGX_DEGREES(360 / 24);
        int y = 620 - 120 * slice;

        vtgx_color(g, RED + slice);
        vtgx_fill_pie(g, 420, 450, 360, start, end);
        vtgx_fill_rect(g, 860, y, 930, y + 70);
        vtgx_rect(g, 860, y, 930, y + 70);
        vtgx_text(g, 960, y, slices[slice].name);
        start = end;
    }
    vtgx_color(g, 1);
    vtgx_circle(g, 420, 450, 360);
    vtgx_stroke_font(g, 0, 90);
    vtgx_text_align(g, VTGX_ALIGN_CENTER, VTGX_ALIGN_BOTTOM);
    vtgx_text(g, 700, 880, "A day in 1985");
}

int main(int count, char **arguments)
{
    vtgx_register_device(&plotter);
    vtgx *g = vtgx_open(count > 1 ? arguments[1] : "hpgl", count > 2 ? arguments[2] : "-");

    draw_chart(g);
    return close_example(g);
}
