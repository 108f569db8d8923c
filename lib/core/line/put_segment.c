/* Lowers a solid line to runs along its major axis. */
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/math/box.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define put_run(g, ...) put_run(__VA_ARGS__)
#define put_runs(g, ...) put_runs(__VA_ARGS__)
#endif

static void put_run(VTGI_CONTEXT, const vtgx_segment *run)
{
    vtgx_box box;

    vtgi_segment_box(run, &box);
    vtgi_put_solid_box(g, &box);
}

/* The far end of `run` walks along the line, and the near end follows at each step aside. */
static void put_runs(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_segment run;

    run = *segment;
    run.major -= run.minor;
    run.x1 = run.x0;
    run.y1 = run.y0;
    for (; run.steps; --run.steps) {
        if (run.error < run.major) {
            run.error += run.minor;
            if (run.steep)
                run.y1 += run.step_y;
            else
                run.x1 += run.step_x;
        } else {
            run.error -= run.major;
            put_run(g, &run);
            run.x0 = run.x1 += run.step_x;
            run.y0 = run.y1 += run.step_y;
        }
    }
    put_run(g, &run);
}

void vtgi_put_solid_segment(VTGI_CONTEXT, const vtgx_segment *segment)
{
    if (g->driver->line && !(g->exact && segment->minor) && g->driver->line(g, segment))
        return;
    if (segment->minor)
        put_runs(g, segment);
    else
        put_run(g, segment);
}
