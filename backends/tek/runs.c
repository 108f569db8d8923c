/*
 * The core fills a figure on the 4014 in rows one unit high, four to each row of dots. They are
 * gathered here, so that the beam passes over a row of dots once.
 */
#include "terminal.h"

#define MAX_RUNS (sizeof TEK->held.runs.left / sizeof TEK->held.runs.left[0])

#if VTGI_SMALL_MACHINE
#define draw_run(g, ...) draw_run(__VA_ARGS__)
#endif

static void draw_run(VTGI_CONTEXT, const vtgx_box *run, uint8_t bits)
{
    if (bits == 0xFF)
        vtgi_tek_fill(g, run);
    else
        vtgi_tek_fill_row(g, run, bits);
}

void vtgi_tek_release_runs(VTGI_CONTEXT)
{
    vtgx_box run;
    uint8_t i;

    for (i = 0; i < TEK->run_count; ++i) {
        run.y0 = run.y1 = TEK->held.runs.y;
        run.x0 = TEK->held.runs.left[i];
        run.x1 = TEK->held.runs.right[i];
        draw_run(g, &run, TEK->held.runs.bits);
    }
    TEK->run_count = 0;
}

void vtgi_tek_hold_run(VTGI_CONTEXT, const vtgx_box *run, uint8_t bits)
{
    int *left = TEK->held.runs.left, *right = TEK->held.runs.right;
    uint8_t i;

    if (TEK->run_count && (TEK->held.runs.y != run->y0 || TEK->held.runs.bits != bits))
        vtgi_tek_release_runs(g);
    for (i = 0; i < TEK->run_count; ++i) {
        if (run->x0 > right[i] + 1 || run->x1 < left[i] - 1)
            continue;
        if (run->x0 < left[i])
            left[i] = run->x0;
        if (run->x1 > right[i])
            right[i] = run->x1;
        return;
    }
    if (i == MAX_RUNS) {
        draw_run(g, run, bits);
        return;
    }
    TEK->held.runs.y = run->y0;
    TEK->held.runs.bits = bits;
    left[i] = run->x0;
    right[i] = run->x1;
    TEK->run_count = i + 1;
}
