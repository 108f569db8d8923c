/* Building a path from lines and curves. */
#include <stdlib.h>

#include "host/path/path.h"
#include "host/real/mapping.h"

vtgx_path *vtgx_path_new(void)
{
    return calloc(1, sizeof(vtgx_path));
}

void vtgi_path_release(vtgx_path *path)
{
    free(path->steps);
}

void vtgx_path_free(vtgx_path *path)
{
    if (path)
        vtgi_path_release(path);
    free(path);
}

void vtgx_path_clear(vtgx_path *path)
{
    if (path)
        *path = (vtgx_path){.steps = path->steps, .capacity = path->capacity};
}

static void append(vtgx_path *path, const vtgi_step *step)
{
    if (path->count == path->capacity) {
        size_t capacity = path->capacity ? 2 * path->capacity : 16;
        vtgi_step *steps = realloc(path->steps, capacity * sizeof *steps);
        if (!steps) {
            path->out_of_memory = true;
            return;
        }
        path->steps = steps;
        path->capacity = capacity;
    }
    path->steps[path->count++] = *step;
}

static bool ends_with(const vtgx_path *path, vtgi_step_kind kind)
{
    return path->count && path->steps[path->count - 1].kind == kind;
}

static vtgx_real_point finite_point(double x, double y)
{
    return (vtgx_real_point){vtgi_finite(x), vtgi_finite(y)};
}

void vtgx_path_move_to(vtgx_path *path, double x, double y)
{
    if (!path)
        return;
    path->start = path->pen = finite_point(x, y);
    path->has_pen = !vtgi_has_nan(path->pen);
    if (ends_with(path, VTGI_MOVE))
        path->count--;
    if (path->has_pen)
        append(path, &(vtgi_step){VTGI_MOVE, {path->pen}});
}

static void extend(vtgx_path *path, const vtgi_step *step)
{
    vtgx_real_point end = step->points[vtgi_step_points(step) - 1];
    if (!path)
        return;
    if (!path->has_pen || vtgi_has_nan(step->points[0]) || vtgi_has_nan(step->points[1]) ||
        vtgi_has_nan(end)) {
        vtgx_path_move_to(path, end.x, end.y);
        return;
    }
    if (ends_with(path, VTGI_CLOSE))
        vtgx_path_move_to(path, path->start.x, path->start.y);
    append(path, step);
    path->pen = end;
}

void vtgx_path_line_to(vtgx_path *path, double x, double y)
{
    extend(path, &(vtgi_step){VTGI_LINE, {finite_point(x, y)}});
}

void vtgx_path_curve_to(vtgx_path *path, double x1, double y1, double x2, double y2, double x,
                        double y)
{
    extend(path, &(vtgi_step){VTGI_CURVE,
                              {finite_point(x1, y1), finite_point(x2, y2), finite_point(x, y)}});
}

/* A cubic's control lies two thirds of the way from its end to the quadratic's. */
static double cubic_control(double end, double control)
{
    return (vtgi_finite(end) + 2 * vtgi_finite(control)) / 3;
}

void vtgx_path_quad_to(vtgx_path *path, double x1, double y1, double x, double y)
{
    if (path)
        vtgx_path_curve_to(path, cubic_control(path->pen.x, x1), cubic_control(path->pen.y, y1),
                           cubic_control(x, x1), cubic_control(y, y1), x, y);
}

void vtgx_path_close(vtgx_path *path)
{
    if (!path || !path->has_pen || ends_with(path, VTGI_CLOSE))
        return;
    append(path, &(vtgi_step){.kind = VTGI_CLOSE});
    path->pen = path->start;
}

static void transform(vtgx_real_point *point, const double *m)
{
    *point = finite_point(vtgi_finite(m[0] * point->x) + vtgi_finite(m[2] * point->y) + m[4],
                          vtgi_finite(m[1] * point->x) + vtgi_finite(m[3] * point->y) + m[5]);
}

void vtgx_path_transform(vtgx_path *path, const double *m)
{
    if (!path || !m)
        return;
    for (size_t i = 0; i < path->count; i++) {
        for (int n = 0; n < vtgi_step_points(&path->steps[i]); n++)
            transform(&path->steps[i].points[n], m);
    }
    transform(&path->start, m);
    transform(&path->pen, m);
}
