/* Path data and the basic shapes. */
#include <math.h>
#include <string.h>

#include "host/svg/walk.h"

typedef struct tracer {
    vtgx_path *path;
    vtgx_real_point pen, start, control;
    char last; /* the last command, as a capital */
} tracer;

/* What each command takes: a coordinate along x or y, a plain number, or a flag. */
static const char *arguments_of(char command)
{
    static const char commands[] = "MLHVCSQTAZ";
    static const char *const arguments[] = {"xy",   "xy",   "x",  "y",       "xyxyxy",
                                            "xyxy", "xyxy", "xy", "nnnffxy", ""};
    const char *found = command ? strchr(commands, command) : NULL;
    return found ? arguments[found - commands] : NULL;
}

static bool read_arguments(const char **text, const char *kinds, const vtgx_real_point *origin,
                           double *numbers)
{
    for (; *kinds; kinds++, numbers++) {
        vtgi_svg_skip_separator(text);
        if (*kinds == 'f' && (**text == '0' || **text == '1'))
            *numbers = *(*text)++ - '0';
        else if (*kinds == 'f' || !vtgi_svg_number(text, numbers))
            return false;
        *numbers += *kinds == 'x' ? origin->x : *kinds == 'y' ? origin->y : 0;
    }
    return true;
}

/* A smooth curve mirrors the last control point, if the last command was of its `family`. */
static vtgx_real_point mirrored(const tracer *t, const char *family)
{
    if (!strchr(family, t->last))
        return t->pen;
    return (vtgx_real_point){2 * t->pen.x - t->control.x, 2 * t->pen.y - t->control.y};
}

static void run_command(tracer *t, char command, const double *n, size_t count)
{
    vtgx_real_point to = t->start, first = {n[0], n[1]};
    if (count == 1)
        to = (vtgx_real_point){command == 'H' ? n[0] : t->pen.x, command == 'V' ? n[0] : t->pen.y};
    else if (count)
        to = (vtgx_real_point){n[count - 2], n[count - 1]};
    if (t->last == 'Z' && command != 'M' && command != 'Z')
        vtgx_path_move_to(t->path, t->pen.x, t->pen.y);

    if (command == 'M') {
        vtgx_path_move_to(t->path, to.x, to.y);
        t->start = to;
    } else if (command == 'C' || command == 'S') {
        first = command == 'S' ? mirrored(t, "CS") : first;
        t->control = (vtgx_real_point){n[count - 4], n[count - 3]};
        vtgx_path_curve_to(t->path, first.x, first.y, t->control.x, t->control.y, to.x, to.y);
    } else if (command == 'Q' || command == 'T') {
        t->control = command == 'T' ? mirrored(t, "QT") : first;
        vtgx_path_quad_to(t->path, t->control.x, t->control.y, to.x, to.y);
    } else if (command == 'A') {
        vtgx_path_arc_to(t->path, n[0], n[1], n[2], n[3] > 0, n[4] > 0, to.x, to.y);
    } else if (command == 'Z') {
        vtgx_path_close(t->path);
    } else {
        vtgx_path_line_to(t->path, to.x, to.y);
    }
    t->pen = to;
    t->last = command;
}

bool vtgi_svg_path_data(vtgx_path *path, const char *text)
{
    static const vtgx_real_point origin = {0, 0};
    tracer t = {.path = path};
    char command = 0;
    bool relative = false;
    for (vtgi_svg_skip_separator(&text); *text; vtgi_svg_skip_separator(&text)) {
        double numbers[7] = {0};
        if (*text >= 'A') {
            relative = *text >= 'a';
            command = (char)(*text++ & ~0x20);
        } else if (command == 'M' || command == 'Z') {
            command = command == 'M' ? 'L' : '\0';
        }
        const char *kinds = arguments_of(command);
        if (!kinds || (!t.last && command != 'M') ||
            !read_arguments(&text, kinds, relative ? &t.pen : &origin, numbers))
            return false;
        run_command(&t, command, numbers, strlen(kinds));
    }
    return true;
}

static bool add_points(vtgx_path *path, const char *text, bool closed)
{
    double x, y;
    while (vtgi_svg_number(&text, &x) && vtgi_svg_number(&text, &y))
        vtgx_path_line_to(path, x, y);
    if (closed)
        vtgx_path_close(path);
    vtgi_svg_skip_separator(&text);
    return !*text;
}

/* A radius that is missing is the other. */
static vtgx_real_point radii_of(const svg_scope *scope)
{
    double x = vtgi_svg_x(scope, SVG_RX, -1), y = vtgi_svg_y(scope, SVG_RY, -1);
    return (vtgx_real_point){fmax(x < 0 ? y : x, 0), fmax(y < 0 ? x : y, 0)};
}

static void add_rect(const svg_scope *scope, vtgx_path *path)
{
    double x = vtgi_svg_x(scope, SVG_X_AT, 0), y = vtgi_svg_y(scope, SVG_Y_AT, 0);
    double width = vtgi_svg_x(scope, SVG_WIDTH, 0), height = vtgi_svg_y(scope, SVG_HEIGHT, 0);
    vtgx_real_point radii = radii_of(scope);
    if (width > 0 && height > 0)
        vtgx_path_rect(path, x, y, x + width, y + height, fmin(radii.x, width / 2),
                       fmin(radii.y, height / 2));
}

static void add_ellipse(const svg_scope *scope, vtgx_path *path)
{
    vtgx_real_point radii = radii_of(scope);
    if (scope->node->tag == SVG_CIRCLE) {
        const char *text = scope->values[SVG_R];
        radii.x = 0;
        vtgi_svg_length(&text, vtgi_svg_diagonal(scope), scope->style.font_size, &radii.x);
        radii.y = radii.x;
    }
    if (!(radii.x > 0 && radii.y > 0))
        return;
    vtgx_path_arc(path, vtgi_svg_x(scope, SVG_CX, 0), vtgi_svg_y(scope, SVG_CY, 0), radii.x,
                  radii.y, 0, 360);
    vtgx_path_close(path);
}

bool vtgi_svg_shape(svg_walk *w, const svg_scope *scope, vtgx_path *path)
{
    const char *data = scope->values[SVG_D], *points = scope->values[SVG_POINTS];
    svg_tag tag = scope->node->tag;
    bool whole = true;
    if (tag == SVG_PATH) {
        whole = !data || vtgi_svg_path_data(path, data);
    } else if (tag == SVG_POLYLINE || tag == SVG_POLYGON) {
        whole = !points || add_points(path, points, tag == SVG_POLYGON);
    } else if (tag == SVG_RECT) {
        add_rect(scope, path);
    } else if (tag == SVG_CIRCLE || tag == SVG_ELLIPSE) {
        add_ellipse(scope, path);
    } else if (tag == SVG_LINE) {
        vtgx_path_move_to(path, vtgi_svg_x(scope, SVG_X1, 0), vtgi_svg_y(scope, SVG_Y1, 0));
        vtgx_path_line_to(path, vtgi_svg_x(scope, SVG_X2, 0), vtgi_svg_y(scope, SVG_Y2, 0));
    } else {
        return false;
    }
    if (!whole)
        vtgi_svg_note(w, "a damaged path is drawn up to the damage", NULL);
    return true;
}
