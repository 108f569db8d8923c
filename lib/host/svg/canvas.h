/*
 * The painter that draws on a device. Its plane is square, with y pointing down and the width of
 * one dot as its unit.
 */
#ifndef VTGI_SVG_CANVAS_H
#define VTGI_SVG_CANVAS_H

#include "host/svg/walk.h"

enum {
    SVG_HUES = 6
};

typedef enum svg_inks {
    SVG_ONE_INK,
    SVG_FEW_INKS, /* white and the six pure hues */
    SVG_ANY_INK
} svg_inks;

typedef struct svg_canvas {
    svg_walk walk;
    vtgx *g;
    vtgx_real real;
    vtgx_picture_options options;
    vtgx_box outer_clip;
    svg_box page; /* as much of it as is shown */
    double dot_height;
    bool is_tube;        /* it cannot erase */
    bool keeps_outlines; /* it has no dots */

    svg_inks inks;
    vtgx_rgb paper;
    bool flipped;
    bool lit_paper;   /* it is to differ from the screen's background, and must be filled in */
    bool skips_paper; /* the next fill is the paper, which is dealt with already */
    vtgx_rgb hue_owners[SVG_HUES];
    svg_box shaded;        /* round the fills that were drawn as a pattern */
    double picture_pixels; /* decoded so far */
} svg_canvas;

/* Sets the context's clip box. Returns false if nothing within `margin` of `box` can be seen. */
bool vtgi_svg_show(svg_canvas *c, const svg_scope *scope, const svg_box *box, double margin);

/* ---- Inks ---- */

/* `owns_screen` says that the whole screen, with its background, may be recoloured. */
void vtgi_svg_choose_inks(svg_canvas *c, bool owns_screen);

/* How far the paint stands out from the paper, from 0 to 255. */
int vtgi_svg_contrast(const svg_canvas *c, svg_paint paint);
/* Black on white paper, or the reverse, or nearly. */
bool vtgi_svg_is_full_ink(const svg_canvas *c, svg_paint paint);
bool vtgi_svg_is_seen(const svg_canvas *c, svg_paint paint);

/* Each sets the colour, mode and pattern, and returns false if there is nothing to draw. */
bool vtgi_svg_take_solid_ink(svg_canvas *c, svg_paint paint);
/* Sets `needs_outline` if the pattern is too faint or too coarse to show a shape that has none. */
bool vtgi_svg_take_area_ink(svg_canvas *c, svg_paint paint, bool has_outline, bool *needs_outline);

/* ---- Curves as lines ---- */

/* Adds `from` to `to` without curves. */
void vtgi_svg_flatten(vtgx_path *to, const vtgx_path *from);

/* Whether it has any inside: lone straight lines have none. */
bool vtgi_svg_encloses(const vtgx_path *path);

/* One contour of at most four straight sides; and whether all sides are level or upright. */
bool vtgi_svg_is_plain(const vtgx_path *path);
bool vtgi_svg_is_upright(const vtgx_path *path);

/* Adds the dashes of the flat path `from` that lie in `box`. `lengths` are on, off, on ... */
void vtgi_svg_dash(vtgx_path *to, const vtgx_path *from, const double *lengths, int count,
                   double offset, const svg_box *box);

/* Adds the outline of a wide line along the flat path `from`, to be filled by the nonzero rule. */
void vtgi_svg_widen(vtgx_path *to, const vtgx_path *from, double width, const svg_style *style);

/* ---- The painter's hooks ---- */

void vtgi_svg_fill(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint);
void vtgi_svg_stroke(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint);
double vtgi_svg_measure(svg_walk *w, const svg_scope *scope, const svg_label *label);
void vtgi_svg_write(svg_walk *w, const svg_scope *scope, const svg_label *label);
void vtgi_svg_picture(svg_walk *w, const svg_scope *scope, const svg_box *box, const char *base64);

bool vtgi_svg_is_picture(const char *base64);
/* The bits of host/image/source.h that the matrix amounts to, or -1 if it tilts. */
int vtgi_svg_orientation(const svg_matrix *matrix);

#endif
