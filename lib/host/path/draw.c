/* Drawing a path: as it is on a device that keeps outlines, else as an outline of pixels. */
#include <stdlib.h>

#include "core/context/host_state.h"
#include "core/line/invert.h"
#include "host/path/outline.h"
#include "host/path/path.h"
#include "host/real/mapping.h"

static void paint_contours(vtgx *g, const void *figure)
{
    const vtgi_outline *outline = figure;
    for (int i = 0; i < outline->contour_count; i++) {
        const vtgi_contour *contour = &outline->contours[i];
        if (contour->closed)
            vtgx_polygon(g, outline->points + contour->first, contour->count);
        else
            vtgx_polyline(g, outline->points + contour->first, contour->count);
    }
}

void vtgi_outline_stroke(vtgi_outline *outline)
{
    vtgx *g = outline->r->g;
    if (vtgi_outline_finish(outline)) {
        vtgi_suspended_window window = vtgi_suspend_window(g);
        if (outline->contour_count == 1)
            paint_contours(g, outline);
        else
            vtgi_paint_once(g, paint_contours, outline);
        vtgi_resume_window(g, &window);
    }
    vtgi_outline_release(outline);
}

const struct vtgi_outline_hooks *vtgi_outline_hooks(const vtgx *g)
{
    bool usable = g->core.host && g->mode != VTGX_MODE_INVERT && g->clip.x0 <= g->clip.x1;
    return usable ? g->core.host->outlines : NULL;
}

/* A copy of the steps in pixels, or NULL if one of them is out of reach. */
static vtgi_step *steps_in_pixels(const vtgx_real *r, const vtgx_path *path)
{
    vtgi_step *steps = malloc(path->count * sizeof *steps);
    for (size_t i = 0; steps && i < path->count; i++) {
        steps[i] = path->steps[i];
        for (int n = 0; n < vtgi_step_points(&steps[i]); n++) {
            vtgx_real_point *point = &steps[i].points[n];
            vtgx_real_to_device(r, point);
            if (!(fabs(point->x) < VTGI_REACH && fabs(point->y) < VTGI_REACH)) {
                free(steps);
                return NULL;
            }
        }
    }
    return steps;
}

static bool offer(const vtgx_real *r, const vtgx_path *path, bool filled, vtgx_fill_rule rule)
{
    const struct vtgi_outline_hooks *hooks = vtgi_outline_hooks(r->g);
    if (!hooks || (filled ? !hooks->fill : !hooks->stroke))
        return false;
    vtgi_step *steps = steps_in_pixels(r, path);
    bool taken = steps && (filled ? hooks->fill(r->g, steps, path->count, rule)
                                  : hooks->stroke(r->g, steps, path->count));
    free(steps);
    return taken;
}

static void trace(vtgi_outline *outline, const vtgx_path *path)
{
    for (const vtgi_step *step = path->steps; step < path->steps + path->count; step++) {
        vtgx_real_point points[3] = {{0, 0}};
        for (int n = 0; n < vtgi_step_points(step); n++)
            points[n] = vtgi_to_plane(outline->r, step->points[n].x, step->points[n].y);
        if (step->kind == VTGI_MOVE)
            vtgi_outline_move(outline, points[0]);
        else if (step->kind == VTGI_LINE)
            vtgi_outline_line(outline, points[0]);
        else if (step->kind == VTGI_CURVE)
            vtgi_outline_curve(outline, points);
        else
            vtgi_outline_close(outline);
    }
}

static bool has_steps(vtgx *g, const vtgx_path *path)
{
    if (!path)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "no path");
    else if (path->out_of_memory)
        vtgx_fail(g, VTGX_ERROR_MEMORY, "no memory to build the path");
    return path && !path->out_of_memory && path->count;
}

void vtgx_real_stroke_path(const vtgx_real *r, const vtgx_path *path)
{
    if (!has_steps(r->g, path) || offer(r, path, false, VTGX_FILL_NONZERO))
        return;
    vtgi_outline outline;
    vtgi_outline_init(&outline, r, false);
    trace(&outline, path);
    vtgi_outline_stroke(&outline);
}

void vtgx_real_fill_path(const vtgx_real *r, const vtgx_path *path, vtgx_fill_rule rule)
{
    if (rule != VTGX_FILL_NONZERO && rule != VTGX_FILL_EVEN_ODD) {
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "no such fill rule");
        return;
    }
    if (!has_steps(r->g, path) || offer(r, path, true, rule))
        return;
    vtgi_outline outline;
    vtgi_outline_init(&outline, r, true);
    trace(&outline, path);
    vtgi_outline_fill(&outline, rule);
}
