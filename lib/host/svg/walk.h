/*
 * The walk through the tree. It runs twice: as a survey when the file is read, which checks the
 * limits and gives the warnings, and again for each drawing.
 */
#ifndef VTGI_SVG_WALK_H
#define VTGI_SVG_WALK_H

#include "host/svg/values.h"

/* Nothing is painted if `alpha` is 0. */
typedef struct svg_paint {
    vtgx_rgb rgb;
    double alpha;
} svg_paint;

typedef enum svg_corner {
    SVG_SHARP, /* a square cap or a mitred join */
    SVG_CUT,   /* a butt cap or a bevelled join */
    SVG_ROUND
} svg_corner;

/* What a node inherits. */
typedef struct svg_style {
    const char *fill, *stroke, *color, *dashes, *markers[3];
    double opacity, fill_opacity, stroke_opacity;
    double width, dash_offset, miter_limit, font_size;
    double anchor;   /* the share of a text that lies before its position */
    double baseline; /* how far below its position, in ems */
    vtgx_fill_rule rule;
    svg_corner cap, join;
    bool hidden, italic, serif, keeps_blanks;
} svg_style;

/* A node as the walk sees it. `matrix` and `clip` lead to the plane of the painter. */
typedef struct svg_scope {
    const svg_node *node;
    const struct svg_scope *outer;
    int depth;
    const char *values[SVG_NAME_COUNT];
    svg_style style;
    svg_matrix matrix;
    svg_box clip;
    double width, height; /* what 100% means */
} svg_scope;

typedef struct svg_walk svg_walk;

/* A piece of text in one style. `at` is the start of its baseline, in the scope's own units. */
typedef struct svg_label {
    const char *text;
    vtgx_real_point at;
    double size;
    svg_paint paint;
    bool italic, serif;
} svg_label;

/* Receives what there is to draw. Paths are in the painter's plane. */
typedef struct svg_painter {
    void (*fill)(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint);
    void (*stroke)(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint);
    double (*measure)(svg_walk *w, const svg_scope *scope, const svg_label *label);
    void (*write)(svg_walk *w, const svg_scope *scope, const svg_label *label);
    void (*picture)(svg_walk *w, const svg_scope *scope, const svg_box *box, const char *base64);
} svg_painter;

struct svg_walk {
    const vtgx_svg *svg;
    vtgx_svg *surveyed; /* the same during the survey, and NULL afterwards */
    const svg_painter *painter;
    size_t elements, bytes;
    vtgx_status status;
    const char *cause;
};

/* `matrix` takes the root's plane to the painter's. Errors are kept in `w`. */
void vtgi_svg_walk(svg_walk *w, const svg_matrix *matrix, const svg_box *clip);

/* The root's width and height, or false if neither they nor a viewBox say. */
bool vtgi_svg_page_size(const svg_node *root, vtgx_real_point *size);

/* ---- Between the walk's own files ---- */

/* Both take constants, but for `name`. Failing returns false. */
bool vtgi_svg_stop(svg_walk *w, vtgx_status status, const char *cause);
void vtgi_svg_note(const svg_walk *w, const char *format, const char *name);

/* Counts the node, and gives it its values and style. Returns false if it is not to be drawn. */
bool vtgi_svg_enter(svg_walk *w, svg_scope *scope, const svg_scope *outer, const svg_node *node);
void vtgi_svg_walk_children(svg_walk *w, const svg_scope *scope);
void vtgi_svg_transform_scope(svg_scope *scope, svg_matrix inner);

/* Fits the scope's viewBox, if it has one, to `port`, and clips to that unless it may overflow. */
void vtgi_svg_open_viewport(svg_scope *scope, const svg_box *port);
void vtgi_svg_clip(svg_walk *w, svg_scope *scope);

extern const svg_style vtgi_svg_first_style;
void vtgi_svg_inherit(svg_scope *scope);
svg_paint vtgi_svg_paint(svg_walk *w, const svg_scope *scope, bool stroke);

/* An attribute as a length along x or y, or along neither. */
double vtgi_svg_x(const svg_scope *scope, svg_name name, double fallback);
double vtgi_svg_y(const svg_scope *scope, svg_name name, double fallback);
double vtgi_svg_diagonal(const svg_scope *scope);

/* Adds the scope's shape in its own units. Returns false if the node is no shape. */
bool vtgi_svg_shape(svg_walk *w, const svg_scope *scope, vtgx_path *path);
/* Returns false at damage, having added what came before it. */
bool vtgi_svg_path_data(vtgx_path *path, const char *text);

/* `path` is only lent as room to work in. */
void vtgi_svg_walk_markers(svg_walk *w, const svg_scope *scope, vtgx_path *path);
void vtgi_svg_walk_text(svg_walk *w, const svg_scope *scope);

#endif
