/* A clip path becomes the box round its shapes, since that is all that a device can clip to. */
#include <math.h>

#include "host/path/path.h"
#include "host/svg/walk.h"

static bool is_box(const vtgx_path *path, const svg_box *box)
{
    double slack = (box->x1 - box->x0 + box->y1 - box->y0) / 1000;
    unsigned corners = 0;
    for (size_t i = 0; i < path->count; i++) {
        const vtgi_step *step = &path->steps[i];
        const vtgx_real_point *at = step->points;
        if (step->kind == VTGI_CLOSE)
            continue;
        bool right = box->x1 - at->x < at->x - box->x0, low = box->y1 - at->y < at->y - box->y0;
        if (step->kind == VTGI_CURVE || fabs(at->x - (right ? box->x1 : box->x0)) > slack ||
            fabs(at->y - (low ? box->y1 : box->y0)) > slack)
            return false;
        corners |= 1U << (2 * low + right);
    }
    return corners == 0xF;
}

/* Adds a child of a clip path to `box`. Returns whether it is a rectangle. */
static bool add_shape(svg_walk *w, const svg_scope *outer, const svg_node *node, svg_box *box)
{
    svg_scope scope;
    vtgx_path path = {0};
    if (!node || !vtgi_svg_enter(w, &scope, outer, node))
        return true;
    if (node->tag == SVG_USE && outer->node->tag != SVG_USE) {
        vtgi_svg_transform_scope(&scope, (svg_matrix){{1, 0, 0, 1, vtgi_svg_x(&scope, SVG_X_AT, 0),
                                                       vtgi_svg_y(&scope, SVG_Y_AT, 0)}});
        return add_shape(w, &scope, vtgi_svg_find(w->svg, scope.values[SVG_HREF]), box);
    }
    if (!vtgi_svg_shape(w, &scope, &path)) {
        *box = node->tag == SVG_TEXT ? scope.clip : *box;
        return node->tag != SVG_TEXT;
    }
    vtgx_path_transform(&path, scope.matrix.m);
    svg_box own = vtgi_svg_path_bounds(&path);
    bool exact = box->x0 > box->x1 && is_box(&path, &own);
    if (path.out_of_memory)
        vtgi_svg_stop(w, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    if (path.count) {
        vtgi_svg_extend(box, (vtgx_real_point){own.x0, own.y0});
        vtgi_svg_extend(box, (vtgx_real_point){own.x1, own.y1});
    }
    vtgi_path_release(&path);
    return exact;
}

/* Makes the box round the clipped shape the unit square. Returns false if it is no shape. */
static bool use_own_box(svg_walk *w, const svg_scope *clipped, svg_scope *clip)
{
    vtgx_path path = {0};
    vtgi_svg_shape(w, clipped, &path);
    svg_box box = vtgi_svg_path_bounds(&path);
    vtgi_path_release(&path);
    vtgi_svg_transform_scope(
        clip, (svg_matrix){{box.x1 - box.x0, 0, 0, box.y1 - box.y0, box.x0, box.y0}});
    return box.x0 <= box.x1;
}

void vtgi_svg_clip(svg_walk *w, svg_scope *scope)
{
    const svg_node *node = vtgi_svg_find(w->svg, scope->values[SVG_CLIP_PATH]);
    svg_scope clip;
    svg_box box = SVG_NO_BOX;
    bool exact = true;
    if (!node || node->tag != SVG_CLIP || !vtgi_svg_enter(w, &clip, scope, node))
        return;
    if (vtgi_svg_is(clip.values[SVG_CLIP_UNITS], "objectBoundingBox") &&
        !use_own_box(w, scope, &clip)) {
        vtgi_svg_note(w, "a clip in the units of a group's own box is left out", NULL);
        return;
    }
    for (const svg_node *child = node->children; child; child = child->next)
        exact &= add_shape(w, &clip, child, &box);
    if (!exact)
        vtgi_svg_note(w, "a clip that is no upright rectangle becomes the box round it", NULL);
    scope->clip = vtgi_svg_intersect(&scope->clip, &box);
}
