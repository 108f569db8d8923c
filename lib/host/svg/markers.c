/* Arrowheads and other markers on the corners of a path. */
#include <math.h>

#include "host/path/path.h"
#include "host/svg/walk.h"

enum {
    AT_START,
    BETWEEN,
    AT_END
};

static bool is_open(const svg_scope *scope, const svg_node *node)
{
    while (scope && scope->node != node)
        scope = scope->outer;
    return scope != NULL;
}

static void walk_marker(svg_walk *w, const svg_scope *shape, int place, vtgx_real_point at,
                        double angle)
{
    const svg_node *node = vtgi_svg_find(w->svg, shape->style.markers[place]);
    svg_scope outer = *shape, scope;
    svg_box view;
    outer.style = vtgi_svg_first_style;
    outer.style.opacity = shape->style.opacity;
    /* As context-stroke asks. A marker that names no colour is black. */
    outer.style.color = shape->style.stroke;
    if (!node || node->tag != SVG_ARROWHEAD || is_open(shape, node) ||
        !vtgi_svg_enter(w, &scope, &outer, node))
        return;
    const char *orient = scope.values[SVG_ORIENT];
    double size =
        vtgi_svg_is(scope.values[SVG_MARKER_UNITS], "userSpaceOnUse") ? 1 : shape->style.width;
    if (vtgi_svg_is(orient, "auto-start-reverse"))
        angle += place == AT_START ? SVG_PI : 0;
    else if (!vtgi_svg_is(orient, "auto"))
        angle = vtgi_svg_x(&scope, SVG_ORIENT, 0) * SVG_PI / 180;

    svg_box port = {0, 0, vtgi_svg_x(&scope, SVG_MARKER_WIDTH, 3),
                    vtgi_svg_y(&scope, SVG_MARKER_HEIGHT, 3)};
    svg_matrix fit = vtgi_svg_view_box(scope.values[SVG_VIEW_BOX], &view)
                         ? vtgi_svg_fit(&view, &port, scope.values[SVG_ASPECT])
                         : SVG_IDENTITY;
    vtgx_real_point tip =
        vtgi_svg_apply(&fit, vtgi_svg_x(&scope, SVG_REF_X, 0), vtgi_svg_y(&scope, SVG_REF_Y, 0));
    vtgi_svg_transform_scope(&scope, (svg_matrix){{size, 0, 0, size, at.x, at.y}});
    vtgi_svg_transform_scope(&scope, vtgi_svg_rotation(angle));
    vtgi_svg_transform_scope(&scope, (svg_matrix){{1, 0, 0, 1, -tip.x, -tip.y}});
    vtgi_svg_open_viewport(&scope, &port);
    vtgi_svg_walk_children(w, &scope);
}

/* Adds the unit vector from `from` to `to`. Returns false if they are the same point. */
static bool add_direction(vtgx_real_point *sum, vtgx_real_point from, vtgx_real_point to)
{
    double length = hypot(to.x - from.x, to.y - from.y);
    if (!(length > 0))
        return false;
    sum->x += (to.x - from.x) / length;
    sum->y += (to.y - from.y) / length;
    return true;
}

/* The direction at the end of step `i` is halfway between that of the way in and the way out. */
static double angle_at(const vtgx_path *path, size_t i, vtgx_real_point before, vtgx_real_point at,
                       vtgx_real_point start)
{
    const vtgi_step *step = &path->steps[i], *next = i + 1 < path->count ? step + 1 : NULL;
    vtgx_real_point sum = {0, 0};
    if (step->kind != VTGI_MOVE &&
        !(step->kind == VTGI_CURVE &&
          (add_direction(&sum, step->points[1], at) || add_direction(&sum, step->points[0], at))))
        add_direction(&sum, before, at);
    if (next && next->kind == VTGI_CLOSE)
        add_direction(&sum, at, start);
    for (int n = 0; next && next->kind != VTGI_MOVE && n < vtgi_step_points(next); n++)
        if (add_direction(&sum, at, next->points[n]))
            break;
    return atan2(sum.y, sum.x);
}

void vtgi_svg_walk_markers(svg_walk *w, const svg_scope *scope, vtgx_path *path)
{
    const char *const *markers = scope->style.markers;
    svg_tag tag = scope->node->tag;
    vtgx_real_point before = {0, 0}, start = before;
    if ((!markers[AT_START] && !markers[BETWEEN] && !markers[AT_END]) || tag == SVG_RECT ||
        tag == SVG_CIRCLE || tag == SVG_ELLIPSE)
        return;
    vtgx_path_clear(path);
    vtgi_svg_shape(w, scope, path);
    for (size_t i = 0; i < path->count && !w->status; i++) {
        const vtgi_step *step = &path->steps[i];
        vtgx_real_point at =
            step->kind == VTGI_CLOSE ? start : step->points[vtgi_step_points(step) - 1];
        int place = !i ? AT_START : i + 1 < path->count ? BETWEEN : AT_END;
        start = step->kind == VTGI_MOVE ? at : start;
        if (markers[place])
            walk_marker(w, scope, place, at, angle_at(path, i, before, at, start));
        before = at;
    }
}
