/* What a path holds. Arcs and quadratic curves are kept as cubic ones. */
#ifndef VTGI_PATH_H
#define VTGI_PATH_H

#include "host/path/outline_hooks.h"

struct vtgx_path {
    vtgi_step *steps;
    size_t count, capacity;
    vtgx_real_point start, pen; /* of the last contour */
    bool has_pen;
    bool out_of_memory;
};

static inline int vtgi_step_points(const vtgi_step *step)
{
    return step->kind == VTGI_CURVE ? 3 : step->kind != VTGI_CLOSE;
}

/* For a path on the stack, which starts as zeros. */
void vtgi_path_release(vtgx_path *path);

/* The hooks of a device that keeps outlines, if they may be used now; or NULL. */
const struct vtgi_outline_hooks *vtgi_outline_hooks(const vtgx *g);

#endif
