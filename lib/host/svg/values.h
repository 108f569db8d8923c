/* Numbers, lengths, colours and transforms, as SVG writes them. None depends on the locale. */
#ifndef VTGI_SVG_VALUES_H
#define VTGI_SVG_VALUES_H

#include <vintgfx/path.h>

#include "host/svg/document.h"

#define SVG_PI 3.14159265358979323846

/* Takes (x, y) to (m[0] x + m[2] y + m[4], m[1] x + m[3] y + m[5]). */
typedef struct svg_matrix {
    double m[6];
} svg_matrix;

#define SVG_IDENTITY ((svg_matrix){{1, 0, 0, 1, 0, 0}})
#define SVG_NO_BOX ((svg_box){1, 1, 0, 0})

/* Whether `value`, which may be NULL, is this word. */
bool vtgi_svg_is(const char *value, const char *word);

/* Each skips blanks and a comma, and moves `text` past what it read. `*text` may be NULL. */
void vtgi_svg_skip_separator(const char **text);
bool vtgi_svg_number(const char **text, double *number);
/* `whole` is what 100% means. */
bool vtgi_svg_length(const char **text, double whole, double em, double *length);

/* Any colour of CSS but currentColor. */
bool vtgi_svg_color(const char *text, vtgx_rgb *rgb, double *alpha);

/* A transform list. Returns false, with the identity, if it is damaged. */
bool vtgi_svg_transform(const char *text, svg_matrix *matrix);

/* `inner` is applied first. */
svg_matrix vtgi_svg_multiply(const svg_matrix *outer, const svg_matrix *inner);
svg_matrix vtgi_svg_rotation(double radians);
vtgx_real_point vtgi_svg_apply(const svg_matrix *matrix, double x, double y);
/* By how much it stretches a length, on average. */
double vtgi_svg_scale(const svg_matrix *matrix);

/* Returns false if there is no viewBox with an area. */
bool vtgi_svg_view_box(const char *text, svg_box *box);
/* Fits `from` into `to` by the rule of preserveAspectRatio, which may be NULL. */
svg_matrix vtgi_svg_fit(const svg_box *from, const svg_box *to, const char *rule);

void vtgi_svg_extend(svg_box *box, vtgx_real_point point);
svg_box vtgi_svg_intersect(const svg_box *a, const svg_box *b);
svg_box vtgi_svg_map_box(const svg_matrix *matrix, const svg_box *box);
/* Of the points and the curves' controls. */
svg_box vtgi_svg_path_bounds(const vtgx_path *path);

#endif
