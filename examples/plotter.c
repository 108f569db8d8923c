/*
 * Draws a pie chart on a device that the library does not know: the plotter of hpgl.h. The HP-GL
 * goes to standard output, so run it as `plotter > chart.hpgl`.
 */
#include "example.h"
#include "hpgl.h"

static void send_to_stdout(vtgx_link *link, uint8_t byte)
{
    if (!link->status && putchar(byte) == EOF)
        link->status = VTGX_ERROR_IO;
}

static void flush_stdout(vtgx_link *link)
{
    if (fflush(stdout) == EOF)
        link->status = VTGX_ERROR_IO;
}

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

int main(void)
{
    vtgx_link link = {.send = send_to_stdout, .flush = flush_stdout};
    hpgl_plotter plotter;
    vtgx g;

    hpgl_init(&g, &plotter, &link);
    draw_chart(&g);
    return close_example(&g);
}
