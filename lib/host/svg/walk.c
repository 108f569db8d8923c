/* The structure of a drawing: groups, viewports, `use`, shapes and pictures. */
#include "host/svg/walk.h"

#include <math.h>
#include <string.h>

#include "host/path/path.h"

static void walk_node(svg_walk *w, const svg_scope *outer, const svg_node *node);

bool vtgi_svg_stop(svg_walk *w, vtgx_status status, const char *cause)
{
    if (!w->status) {
        w->status = status;
        w->cause = cause;
    }
    return false;
}

void vtgi_svg_note(const svg_walk *w, const char *format, const char *name)
{
    if (w->surveyed)
        vtgi_svg_warn(w->surveyed, format, name);
}

void vtgi_svg_transform_scope(svg_scope *scope, svg_matrix inner)
{
    scope->matrix = vtgi_svg_multiply(&scope->matrix, &inner);
}

static bool count_node(svg_walk *w, const svg_node *node, int depth)
{
    w->elements += node->tag != SVG_CHARACTERS;
    w->bytes += node->bytes;
    if (depth > VTGX_SVG_MAX_DEPTH)
        return vtgi_svg_stop(w, VTGX_ERROR_LIMIT,
                             "with each use expanded, the SVG nests deeper than the limit of 128");
    if (w->surveyed && (w->elements > VTGX_SVG_MAX_ELEMENTS || w->bytes > 2 * VTGX_SVG_MAX_BYTES))
        return vtgi_svg_stop(w, VTGX_ERROR_LIMIT,
                             "with each use expanded, the SVG exceeds the limit of 500,000 "
                             "elements or 128 MB");
    return !w->status;
}

static bool is_in_use(const char *value)
{
    return value && strcmp(value, "none") != 0;
}

bool vtgi_svg_enter(svg_walk *w, svg_scope *scope, const svg_scope *outer, const svg_node *node)
{
    svg_matrix own;
    if (!count_node(w, node, outer->depth + 1))
        return false;
    *scope = *outer;
    scope->node = node;
    scope->outer = outer;
    scope->depth++;
    vtgi_svg_cascade(node, scope->values);
    if (vtgi_svg_is(scope->values[SVG_DISPLAY], "none"))
        return false;
    vtgi_svg_inherit(scope);
    if (!vtgi_svg_transform(scope->values[SVG_TRANSFORM], &own))
        vtgi_svg_note(w, "a transform that cannot be read is left out", NULL);
    vtgi_svg_transform_scope(scope, own);
    if (is_in_use(scope->values[SVG_MASK]))
        vtgi_svg_note(w, "masks are not supported, and are left out", NULL);
    if (is_in_use(scope->values[SVG_FILTER]))
        vtgi_svg_note(w, "filters are not supported, and are left out", NULL);
    return true;
}

void vtgi_svg_walk_children(svg_walk *w, const svg_scope *scope)
{
    for (const svg_node *child = scope->node->children; child && !w->status; child = child->next)
        walk_node(w, scope, child);
}

void vtgi_svg_open_viewport(svg_scope *scope, const svg_box *port)
{
    const char *overflow = scope->values[SVG_OVERFLOW];
    svg_box view, mapped = vtgi_svg_map_box(&scope->matrix, port);
    if (scope->node->parent && !vtgi_svg_is(overflow, "visible") && !vtgi_svg_is(overflow, "auto"))
        scope->clip = vtgi_svg_intersect(&scope->clip, &mapped);
    if (vtgi_svg_view_box(scope->values[SVG_VIEW_BOX], &view)) {
        vtgi_svg_transform_scope(scope, vtgi_svg_fit(&view, port, scope->values[SVG_ASPECT]));
    } else {
        view = *port;
        vtgi_svg_transform_scope(scope, (svg_matrix){{1, 0, 0, 1, port->x0, port->y0}});
    }
    scope->width = view.x1 - view.x0;
    scope->height = view.y1 - view.y0;
}

static svg_box box_of(const svg_scope *scope, double width, double height)
{
    double x = vtgi_svg_x(scope, SVG_X_AT, 0), y = vtgi_svg_y(scope, SVG_Y_AT, 0);
    return (svg_box){x, y, x + vtgi_svg_x(scope, SVG_WIDTH, width),
                     y + vtgi_svg_y(scope, SVG_HEIGHT, height)};
}

static void walk_viewport(svg_walk *w, svg_scope *scope)
{
    const svg_scope *outer = scope->outer;
    svg_box port = box_of(scope, scope->width, scope->height);
    if (!scope->node->parent) {
        port = (svg_box){0, 0, scope->width, scope->height};
    } else if (outer->node->tag == SVG_USE) {
        port.x1 = port.x0 + vtgi_svg_x(outer, SVG_WIDTH, port.x1 - port.x0);
        port.y1 = port.y0 + vtgi_svg_y(outer, SVG_HEIGHT, port.y1 - port.y0);
    }
    if (!(port.x1 > port.x0 && port.y1 > port.y0))
        return;
    vtgi_svg_open_viewport(scope, &port);
    vtgi_svg_walk_children(w, scope);
}

static void walk_use(svg_walk *w, const svg_scope *scope)
{
    const char *reference = scope->values[SVG_HREF];
    const svg_node *target = vtgi_svg_find(w->svg, reference);
    for (const svg_scope *open = scope; target && open; open = open->outer) {
        if (open->node == target) {
            vtgi_svg_note(w, "a use that refers to itself is left out", NULL);
            return;
        }
    }
    if (target)
        walk_node(w, scope, target);
    else if (reference && *reference != '#')
        vtgi_svg_note(w, "other files and addresses are not loaded", NULL);
    else
        vtgi_svg_note(w, "a use of an id that does not exist is left out", NULL);
}

static void walk_switch(svg_walk *w, const svg_scope *scope)
{
    for (const svg_node *child = scope->node->children; child; child = child->next) {
        const char *language = vtgi_svg_attribute(child, SVG_LANGUAGE);
        if (child->tag <= SVG_IMAGE && !vtgi_svg_attribute(child, SVG_EXTENSIONS) &&
            (!language || strstr(language, "en"))) {
            walk_node(w, scope, child);
            return;
        }
        count_node(w, child, scope->depth);
    }
}

static void walk_image(svg_walk *w, const svg_scope *scope)
{
    static const char base64[] = ";base64,";
    const char *address = scope->values[SVG_HREF];
    svg_box box = box_of(scope, 0, 0);
    if (!address || scope->style.hidden || scope->style.opacity <= 0)
        return;
    const char *data = strstr(address, base64);
    if (strncmp(address, "data:", strlen("data:")) != 0)
        vtgi_svg_note(w, "other files and addresses are not loaded", NULL);
    else if (!data)
        vtgi_svg_note(w, "embedded pictures other than PNG and JPEG are left out", NULL);
    else
        w->painter->picture(w, scope, &box, data + strlen(base64));
}

static void paint_shape(svg_walk *w, const svg_scope *scope, vtgx_path *path)
{
    svg_paint fill = vtgi_svg_paint(w, scope, false), stroke = vtgi_svg_paint(w, scope, true);
    vtgx_path_transform(path, scope->matrix.m);
    if (fill.alpha > 0 && scope->node->tag != SVG_LINE)
        w->painter->fill(w, scope, path, fill);
    if (stroke.alpha > 0 && scope->style.width > 0)
        w->painter->stroke(w, scope, path, stroke);
}

static void walk_shape(svg_walk *w, const svg_scope *scope)
{
    vtgx_path path = {0};
    if (scope->style.hidden || !vtgi_svg_shape(w, scope, &path))
        return;
    if (path.out_of_memory) {
        vtgi_svg_stop(w, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    } else if (path.count) {
        paint_shape(w, scope, &path);
        vtgi_svg_walk_markers(w, scope, &path);
    }
    vtgi_path_release(&path);
}

static void walk_node(svg_walk *w, const svg_scope *outer, const svg_node *node)
{
    svg_scope scope;
    if (node->tag == SVG_UNKNOWN_TAG)
        vtgi_svg_note(w, "the element <%s> is not supported, and is left out", node->text);
    /* The tags after this one are definitions, which are drawn only through a reference. */
    if (node->tag > SVG_IMAGE || (node->tag == SVG_SYMBOL && outer->node->tag != SVG_USE)) {
        count_node(w, node, outer->depth);
        return;
    }
    if (!vtgi_svg_enter(w, &scope, outer, node))
        return;
    if (node->tag == SVG_USE)
        vtgi_svg_transform_scope(&scope, (svg_matrix){{1, 0, 0, 1, vtgi_svg_x(&scope, SVG_X_AT, 0),
                                                       vtgi_svg_y(&scope, SVG_Y_AT, 0)}});
    vtgi_svg_clip(w, &scope);
    switch (node->tag) {
    case SVG_SVG:
    case SVG_SYMBOL:
        walk_viewport(w, &scope);
        break;
    case SVG_GROUP:
    case SVG_LINK:
        vtgi_svg_walk_children(w, &scope);
        break;
    case SVG_SWITCH:
        walk_switch(w, &scope);
        break;
    case SVG_USE:
        walk_use(w, &scope);
        break;
    case SVG_TEXT:
        vtgi_svg_walk_text(w, &scope);
        break;
    case SVG_IMAGE:
        walk_image(w, &scope);
        break;
    default:
        walk_shape(w, &scope);
    }
}

/* A percentage counts as not given, since there is no window round the drawing. */
static double absolute_length(const svg_node *root, svg_name name)
{
    const char *text = vtgi_svg_attribute(root, name);
    double length = 0;
    vtgi_svg_length(&text, 0, vtgi_svg_first_style.font_size, &length);
    return length;
}

bool vtgi_svg_page_size(const svg_node *root, vtgx_real_point *size)
{
    svg_box view;
    *size = (vtgx_real_point){absolute_length(root, SVG_WIDTH), absolute_length(root, SVG_HEIGHT)};
    if (size->x > 0 && size->y > 0)
        return true;
    if (vtgi_svg_view_box(vtgi_svg_attribute(root, SVG_VIEW_BOX), &view)) {
        *size = (vtgx_real_point){view.x1 - view.x0, view.y1 - view.y0};
        return true;
    }
    *size = (vtgx_real_point){300, 150}; /* as in a browser */
    return false;
}

void vtgi_svg_walk(svg_walk *w, const svg_matrix *matrix, const svg_box *clip)
{
    static const svg_node nothing = {.tag = SVG_GROUP};
    vtgx_real_point size;
    vtgi_svg_page_size(w->svg->root, &size);
    svg_scope outside = {.node = &nothing,
                         .style = vtgi_svg_first_style,
                         .matrix = *matrix,
                         .clip = *clip,
                         .width = size.x,
                         .height = size.y};
    walk_node(w, &outside, w->svg->root);
}
