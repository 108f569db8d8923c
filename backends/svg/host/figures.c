/* What is written whole: ovals, paths, polygons and wide lines. */
#include <math.h>
#include <vintgfx/state.h>

#include "host/path/path.h"
#include "svg/host/writer.h"

#define RADIANS_PER_TENTH (3.14159265358979323846 / 1800)

enum {
    FULL_TURN = 3600
};

static void add_oval(svg_writer *w, const vtgx_oval *oval)
{
    svg_look look = oval->filled ? vtgi_svg_fill_look(w, oval->pattern, true)
                                 : vtgi_svg_line_look(w, 1, VTGX_DASH_SOLID, true);
    look.width = 1;
    vtgi_svg_begin_path(w, &look, true);
    /* In two halves, since an arc cannot end where it begins. */
    for (int half = 0; half <= 2; half++) {
        double angle = (oval->start + oval->sweep * half / 2.0) * RADIANS_PER_TENTH;
        if (half)
            vtgi_svg_print(w, "A%d %d 0 0 0 ", oval->radius_x, oval->radius_y);
        vtgi_svg_print(w, half ? "%x %y" : "M%x %y", oval->x + oval->radius_x * cos(angle),
                       oval->y + oval->radius_y * sin(angle));
    }
    if (oval->filled && oval->sweep < FULL_TURN)
        vtgi_svg_print(w, "L%d %y", oval->x, (double)oval->y);
    if (oval->filled || oval->sweep == FULL_TURN)
        vtgi_svg_print(w, "z");
}

int vtgi_svg_oval(vtgx *g, const vtgx_oval *oval)
{
    svg_writer *w = vtgi_svg_writer(g);
    vtgx picture;
    if (g->mode == VTGX_MODE_INVERT || !oval->radius_x || !oval->radius_y)
        return 0;
    if (!w->muted)
        add_oval(w, oval);
    vtgi_svg_open_picture(w, &picture);
    vtgx_pattern(&picture, oval->pattern);
    (oval->filled ? vtgx_fill_ellipse_pie
                  : vtgx_ellipse_arc)(&picture, oval->x, oval->y, oval->radius_x, oval->radius_y,
                                      oval->start, oval->start + oval->sweep);
    return 1;
}

void vtgi_svg_open_picture(svg_writer *w, vtgx *picture)
{
    const vtgx *g = w->g;
    vtgi_raster_init(picture, &w->image);
    vtgx_color(picture, g->color);
    vtgx_mode(picture, (vtgx_write_mode)g->mode);
    vtgx_clip(picture, g->clip.x0, g->clip.y0, g->clip.x1, g->clip.y1);
}

/* ---- Paths of real numbers ---- */

static void add_steps(svg_writer *w, const svg_look *look, const vtgi_step *steps, size_t count)
{
    static const char *const commands[] = {
        [VTGI_MOVE] = "M", [VTGI_LINE] = "L", [VTGI_CURVE] = "C", [VTGI_CLOSE] = "z"};
    vtgi_svg_begin_path(w, look, look->filled);
    for (const vtgi_step *step = steps; step < steps + count; step++) {
        vtgi_svg_print(w, commands[step->kind]);
        for (int n = 0; n < vtgi_step_points(step); n++)
            vtgi_svg_print(w, n ? " %x %y" : "%x %y", step->points[n].x, step->points[n].y);
    }
    w->has_pen = false;
}

/* In replace mode the gaps take colour 0, so the figure is written twice. */
static bool add_path(vtgx *g, svg_look look, const vtgi_step *steps, size_t count)
{
    svg_writer *w = vtgi_svg_writer(g);
    svg_look gaps = look;
    gaps.color = 0;
    gaps.pattern = 0;
    gaps.dash = VTGX_DASH_SOLID;
    if (g->mode == VTGX_MODE_REPLACE && (look.pattern || look.dash != VTGX_DASH_SOLID))
        add_steps(w, &gaps, steps, count);
    add_steps(w, &look, steps, count);

    vtgx picture;
    vtgx_real pixels;
    const vtgx_path path = {.steps = (vtgi_step *)steps, .count = count};
    vtgi_svg_open_picture(w, &picture);
    vtgx_real_init(&pixels, &picture);
    vtgx_pattern(&picture, vtgx_get_pattern(g));
    vtgx_dash(&picture, vtgx_get_dash(g));
    vtgx_line_width(&picture, vtgx_get_line_width(g));
    if (look.filled)
        vtgx_real_fill_path(&pixels, &path, look.even_odd ? VTGX_FILL_EVEN_ODD : VTGX_FILL_NONZERO);
    else
        vtgx_real_stroke_path(&pixels, &path);
    w->out_of_memory |= vtgx_error(&picture) == VTGX_ERROR_MEMORY;
    return true;
}

/* While the core paints into its mask, the context has another driver. */
static bool is_writing(const vtgx *g)
{
    return g->driver == &vtgi_svg_driver && g->mode != VTGX_MODE_INVERT && g->clip.x0 <= g->clip.x1;
}

static bool stroke(vtgx *g, const vtgi_step *steps, size_t count)
{
    return is_writing(g) &&
           add_path(g, vtgi_svg_line_look(g->board, vtgx_get_line_width(g), vtgx_get_dash(g), true),
                    steps, count);
}

/* The outline would make the small letters of other programs' drawings fat. */
static bool fill(vtgx *g, const vtgi_step *steps, size_t count, vtgx_fill_rule rule)
{
    if (!is_writing(g))
        return false;
    svg_look look = vtgi_svg_fill_look(g->board, vtgx_get_pattern(g), true);
    look.even_odd = rule == VTGX_FILL_EVEN_ODD;
    return add_path(g, look, steps, count);
}

/* ---- Figures that the core goes on to draw in runs ---- */

static void begin_wide_line(vtgx *g, const vtgx_point *ends, uint8_t square, unsigned phase)
{
    svg_writer *w = vtgi_svg_writer(g);
    if (!is_writing(g) || w->muted++)
        return;
    svg_look look = vtgi_svg_line_look(w, vtgx_get_line_width(g), vtgx_get_dash(g), true);
    look.round = !square;
    look.dash_offset = phase % 16;
    if (g->mode == VTGX_MODE_REPLACE && look.dash != VTGX_DASH_SOLID)
        vtgi_svg_add_line(
            w, &(svg_look){.width = look.width, .dash = VTGX_DASH_SOLID, .clip = look.clip},
            ends[0], ends[1]);
    vtgi_svg_add_line(w, &look, ends[0], ends[1]);
}

static void add_polygon(svg_writer *w, svg_look look, const vtgx_point *points, int count)
{
    look.even_odd = true;
    look.width = 1;
    vtgi_svg_begin_path(w, &look, true);
    for (int i = 0; i < count; i++) {
        vtgx_point at = points[i];
        vtgx_to_device(w->g, &at);
        vtgi_svg_print(w, i ? "L%d %y" : "M%d %y", at.x, (double)at.y);
    }
    vtgi_svg_print(w, "z");
}

static void begin_polygon(vtgx *g, const vtgx_point *points, int count)
{
    svg_writer *w = vtgi_svg_writer(g);
    if (!is_writing(g) || w->muted++)
        return;
    svg_look look = vtgi_svg_fill_look(w, vtgx_get_pattern(g), true);
    if (g->mode == VTGX_MODE_REPLACE && look.pattern)
        add_polygon(w, (svg_look){.filled = true, .dash = VTGX_DASH_SOLID, .clip = look.clip},
                    points, count);
    add_polygon(w, look, points, count);
}

static void end_figure(vtgx *g)
{
    if (is_writing(g))
        vtgi_svg_writer(g)->muted--;
}

static const struct vtgi_figure_hooks figures = {
    .begin_wide_line = begin_wide_line, .begin_polygon = begin_polygon, .end = end_figure};

const struct vtgi_outline_hooks vtgi_svg_outlines = {
    .stroke = stroke, .fill = fill, .text = vtgi_svg_text, .figures = &figures};
