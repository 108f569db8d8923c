/* Transforms, boxes and the fitting of a viewBox. */
#include <math.h>
#include <string.h>

#include "host/path/path.h"
#include "host/svg/values.h"

svg_matrix vtgi_svg_multiply(const svg_matrix *outer, const svg_matrix *inner)
{
    const double *a = outer->m, *b = inner->m;
    return (svg_matrix){{a[0] * b[0] + a[2] * b[1], a[1] * b[0] + a[3] * b[1],
                         a[0] * b[2] + a[2] * b[3], a[1] * b[2] + a[3] * b[3],
                         a[0] * b[4] + a[2] * b[5] + a[4], a[1] * b[4] + a[3] * b[5] + a[5]}};
}

svg_matrix vtgi_svg_rotation(double radians)
{
    return (svg_matrix){{cos(radians), sin(radians), -sin(radians), cos(radians), 0, 0}};
}

vtgx_real_point vtgi_svg_apply(const svg_matrix *matrix, double x, double y)
{
    const double *m = matrix->m;
    return (vtgx_real_point){m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]};
}

double vtgi_svg_scale(const svg_matrix *matrix)
{
    return sqrt(fabs(matrix->m[0] * matrix->m[3] - matrix->m[1] * matrix->m[2]));
}

static bool is_named(const char *text, const char *name)
{
    size_t length = strlen(name);
    return !strncmp(text, name, length) && (text[length] == '(' || text[length] == ' ');
}

static bool make_step(const char *name, const double *n, int count, svg_matrix *step)
{
    double angle = n[0] * SVG_PI / 180;
    *step = SVG_IDENTITY;
    if (is_named(name, "matrix") && count == 6) {
        memcpy(step->m, n, sizeof step->m);
    } else if (is_named(name, "translate")) {
        *step = (svg_matrix){{1, 0, 0, 1, n[0], n[1]}};
    } else if (is_named(name, "scale")) {
        *step = (svg_matrix){{n[0], 0, 0, n[count > 1], 0, 0}};
    } else if (is_named(name, "rotate")) {
        *step = vtgi_svg_rotation(angle);
        vtgx_real_point turned = vtgi_svg_apply(step, n[1], n[2]);
        step->m[4] = n[1] - turned.x;
        step->m[5] = n[2] - turned.y;
    } else if (is_named(name, "skewX") || is_named(name, "skewY")) {
        step->m[name[4] == 'X' ? 2 : 1] = tan(angle);
    } else {
        return false;
    }
    return count > 0;
}

bool vtgi_svg_transform(const char *text, svg_matrix *matrix)
{
    svg_matrix whole = *matrix = SVG_IDENTITY, step;
    if (!text || !strcmp(text, "none"))
        return true;
    for (vtgi_svg_skip_separator(&text); *text; vtgi_svg_skip_separator(&text)) {
        const char *name = text;
        double numbers[6] = {0};
        int count = 0;
        text = strchr(text, '(');
        if (!text)
            return false;
        for (text++; count < 6 && vtgi_svg_length(&text, 0, 0, &numbers[count]); count++)
            text += strncmp(text, "deg", 3) ? 0 : 3;
        vtgi_svg_skip_separator(&text);
        if (*text++ != ')' || !make_step(name, numbers, count, &step))
            return false;
        whole = vtgi_svg_multiply(&whole, &step);
    }
    *matrix = whole;
    return true;
}

bool vtgi_svg_view_box(const char *text, svg_box *box)
{
    double n[4];
    for (int i = 0; i < 4; i++)
        if (!vtgi_svg_length(&text, 0, 0, &n[i]))
            return false;
    *box = (svg_box){n[0], n[1], n[0] + n[2], n[1] + n[3]};
    return box->x1 > box->x0 && box->y1 > box->y0;
}

static double alignment(const char *rule, const char *least, const char *most)
{
    return strstr(rule, least) ? 0 : strstr(rule, most) ? 1 : 0.5;
}

svg_matrix vtgi_svg_fit(const svg_box *from, const svg_box *to, const char *rule)
{
    double width = to->x1 - to->x0, height = to->y1 - to->y0;
    double across = width / (from->x1 - from->x0), down = height / (from->y1 - from->y0);
    rule = rule ? rule : "";
    if (!strstr(rule, "none"))
        across = down = strstr(rule, "slice") ? fmax(across, down) : fmin(across, down);
    double left = (width - across * (from->x1 - from->x0)) * alignment(rule, "xMin", "xMax");
    double top = (height - down * (from->y1 - from->y0)) * alignment(rule, "YMin", "YMax");
    return (svg_matrix){
        {across, 0, 0, down, to->x0 + left - across * from->x0, to->y0 + top - down * from->y0}};
}

void vtgi_svg_extend(svg_box *box, vtgx_real_point point)
{
    if (box->x0 > box->x1)
        *box = (svg_box){point.x, point.y, point.x, point.y};
    *box = (svg_box){fmin(box->x0, point.x), fmin(box->y0, point.y), fmax(box->x1, point.x),
                     fmax(box->y1, point.y)};
}

svg_box vtgi_svg_intersect(const svg_box *a, const svg_box *b)
{
    svg_box both = {fmax(a->x0, b->x0), fmax(a->y0, b->y0), fmin(a->x1, b->x1), fmin(a->y1, b->y1)};
    return both.x0 <= both.x1 && both.y0 <= both.y1 ? both : SVG_NO_BOX;
}

svg_box vtgi_svg_map_box(const svg_matrix *matrix, const svg_box *box)
{
    svg_box mapped = SVG_NO_BOX;
    for (int i = 0; i < 4 && box->x0 <= box->x1; i++)
        vtgi_svg_extend(
            &mapped, vtgi_svg_apply(matrix, i % 2 ? box->x1 : box->x0, i / 2 ? box->y1 : box->y0));
    return mapped;
}

svg_box vtgi_svg_path_bounds(const vtgx_path *path)
{
    svg_box bounds = SVG_NO_BOX;
    for (size_t i = 0; i < path->count; i++)
        for (int n = 0; n < vtgi_step_points(&path->steps[i]); n++)
            vtgi_svg_extend(&bounds, path->steps[i].points[n]);
    return bounds;
}
