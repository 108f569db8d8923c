/*
 * The core fills a figure on the 4014 in rows one unit high, four to each row of dots. They are
 * gathered here, so that the beam passes over a row of dots once.
 */
#include "terminal.h"

#define MAX_RUNS (sizeof tek->held.runs.left / sizeof tek->held.runs.left[0])

static void draw_run(vtgx_tek *tek, const vtgx_box *run, uint8_t bits)
{
    if (bits == 0xFF)
        vtgi_tek_fill(tek, run);
    else
        vtgi_tek_fill_row(tek, run, bits);
}

void vtgi_tek_release_runs(vtgx_tek *tek)
{
    vtgx_box run;
    uint8_t i;

    for (i = 0; i < tek->run_count; ++i) {
        run.y0 = run.y1 = tek->held.runs.y;
        run.x0 = tek->held.runs.left[i];
        run.x1 = tek->held.runs.right[i];
        draw_run(tek, &run, tek->held.runs.bits);
    }
    tek->run_count = 0;
}

void vtgi_tek_hold_run(vtgx_tek *tek, const vtgx_box *run, uint8_t bits)
{
    int *left = tek->held.runs.left, *right = tek->held.runs.right;
    uint8_t i;

    if (tek->run_count && (tek->held.runs.y != run->y0 || tek->held.runs.bits != bits))
        vtgi_tek_release_runs(tek);
    for (i = 0; i < tek->run_count; ++i) {
        if (run->x0 > right[i] + 1 || run->x1 < left[i] - 1)
            continue;
        if (run->x0 < left[i])
            left[i] = run->x0;
        if (run->x1 > right[i])
            right[i] = run->x1;
        return;
    }
    if (i == MAX_RUNS) {
        draw_run(tek, run, bits);
        return;
    }
    tek->held.runs.y = run->y0;
    tek->held.runs.bits = bits;
    left[i] = run->x0;
    right[i] = run->x1;
    tek->run_count = i + 1;
}
