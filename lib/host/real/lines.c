/* Points, lines, polygons, boxes and text at real positions. */
#include <vintgfx/driver.h>

#include "host/path/outline.h"
#include "host/path/path.h"
#include "host/real/mapping.h"

enum {
    PEN_LIFTED,
    PEN_PLACED,
    PEN_DRAWING
};

typedef enum chain_kind {
    OPEN,
    CLOSED,
    FILLED
} chain_kind;

typedef struct chain {
    const double *x, *y;
    size_t count;
    chain_kind kind;
} chain;

void vtgx_real_plot(const vtgx_real *r, double x, double y)
{
    vtgx_point at;
    if (!vtgx_real_pixel(r, x, y, &at))
        return;
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    vtgx_plot(r->g, at.x, at.y);
    vtgi_resume_window(r->g, &window);
}

void vtgx_real_marker(const vtgx_real *r, double x, double y, vtgx_marker_kind kind, int size)
{
    vtgx_point at;
    if (!vtgx_real_pixel(r, x, y, &at))
        return;
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    vtgx_marker(r->g, at.x, at.y, kind, size);
    vtgi_resume_window(r->g, &window);
}

void vtgx_real_text(const vtgx_real *r, double x, double y, const char *text)
{
    vtgx_point at;
    if (!vtgx_real_pixel(r, x, y, &at))
        return;
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    vtgx_text(r->g, at.x, at.y, text);
    vtgi_resume_window(r->g, &window);
}

static void with_box(const vtgx_real *r, void (*call)(vtgx *, int, int, int, int), double x0,
                     double y0, double x1, double y1)
{
    vtgx_box box;
    if (!vtgi_real_box(r, x0, y0, x1, y1, &box))
        return;
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    call(r->g, box.x0, box.y0, box.x1, box.y1);
    vtgi_resume_window(r->g, &window);
}

void vtgx_real_clip(const vtgx_real *r, double x0, double y0, double x1, double y1)
{
    if (vtgi_has_nan(vtgi_to_plane(r, x0, y0)) || vtgi_has_nan(vtgi_to_plane(r, x1, y1)))
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "a corner of the clip box is not a number");
    with_box(r, vtgx_clip, x0, y0, x1, y1);
}

void vtgx_real_rect(const vtgx_real *r, double x0, double y0, double x1, double y1)
{
    with_box(r, vtgx_rect, x0, y0, x1, y1);
}

void vtgx_real_fill_rect(const vtgx_real *r, double x0, double y0, double x1, double y1)
{
    with_box(r, vtgx_fill_rect, x0, y0, x1, y1);
}

/* ---- Chains of lines ---- */

static bool is_gap(const vtgx_real *r, const chain *c, size_t i)
{
    return i >= c->count || vtgi_has_nan(vtgi_to_plane(r, c->x[i], c->y[i]));
}

static void draw_as_path(const vtgx_real *r, const chain *c)
{
    vtgx_path path = {0};
    for (size_t i = 0, first = 0; i < c->count; i++) {
        if (is_gap(r, c, i)) {
            first = i + 1;
            continue;
        }
        bool last = is_gap(r, c, i + 1);
        if (i == first)
            vtgx_path_move_to(&path, c->x[i], c->y[i]);
        if (i > first || last)
            vtgx_path_line_to(&path, c->x[i], c->y[i]);
        if (last && c->kind != OPEN)
            vtgx_path_close(&path);
    }
    if (c->kind == FILLED)
        vtgx_real_fill_path(r, &path, VTGX_FILL_EVEN_ODD);
    else
        vtgx_real_stroke_path(r, &path);
    vtgi_path_release(&path);
}

/* The same without a copy of the points, of which there may be millions. */
static void draw_as_outline(const vtgx_real *r, const chain *c)
{
    vtgi_outline outline;
    vtgi_outline_init(&outline, r, c->kind == FILLED);
    for (size_t i = 0; i < c->count; i++) {
        vtgx_real_point point = vtgi_to_plane(r, c->x[i], c->y[i]);
        if (c->kind == CLOSED && vtgi_has_nan(point))
            vtgi_outline_close(&outline);
        if (!outline.has_pen) /* a point between two gaps shows as a dot */
            vtgi_outline_move(&outline, point);
        vtgi_outline_line(&outline, point);
    }
    if (c->kind == CLOSED)
        vtgi_outline_close(&outline);
    if (c->kind == FILLED)
        vtgi_outline_fill(&outline, VTGX_FILL_EVEN_ODD);
    else
        vtgi_outline_stroke(&outline);
}

static void draw_chain(const vtgx_real *r, const chain *c)
{
    if (c->count && (!c->x || !c->y))
        vtgx_fail(r->g, VTGX_ERROR_ARGUMENT, "bad list of points");
    else if (vtgi_outline_hooks(r->g))
        draw_as_path(r, c);
    else
        draw_as_outline(r, c);
}

void vtgx_real_polyline(const vtgx_real *r, const double *x, const double *y, size_t count)
{
    draw_chain(r, &(chain){x, y, count, OPEN});
}

void vtgx_real_polygon(const vtgx_real *r, const double *x, const double *y, size_t count)
{
    draw_chain(r, &(chain){x, y, count, CLOSED});
}

void vtgx_real_fill_polygon(const vtgx_real *r, const double *x, const double *y, size_t count)
{
    draw_chain(r, &(chain){x, y, count, FILLED});
}

static bool is_in_reach(const vtgx_box *ends)
{
    return fmax(fmax(fabs((double)ends->x0), fabs((double)ends->y0)),
                fmax(fabs((double)ends->x1), fabs((double)ends->y1))) < VTGI_REACH;
}

void vtgx_real_line(const vtgx_real *r, double x0, double y0, double x1, double y1)
{
    vtgx_box ends;
    if (!vtgi_real_box(r, x0, y0, x1, y1, &ends))
        return;
    if (!is_in_reach(&ends) || vtgi_outline_hooks(r->g)) {
        vtgx_real_polyline(r, (double[]){x0, x1}, (double[]){y0, y1}, 2);
        return;
    }
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    vtgx_line(r->g, ends.x0, ends.y0, ends.x1, ends.y1);
    vtgi_resume_window(r->g, &window);
}

/* ---- The pen, which leads that of the context so that dashes run on ---- */

void vtgx_real_move_to(vtgx_real *r, double x, double y)
{
    r->pen = (vtgx_real_point){x, y};
    r->pen_down = PEN_PLACED;
}

static void lead_pen(const vtgx_real *r, const vtgx_box *ends)
{
    vtgi_suspended_window window = vtgi_suspend_window(r->g);
    vtgx_point pen;
    vtgx_get_pen(r->g, &pen);
    if (r->pen_down != PEN_DRAWING || pen.x != ends->x0 || pen.y != ends->y0)
        vtgx_move_to(r->g, ends->x0, ends->y0);
    vtgx_line_to(r->g, ends->x1, ends->y1);
    vtgi_resume_window(r->g, &window);
}

void vtgx_real_line_to(vtgx_real *r, double x, double y)
{
    vtgx_box ends;
    if (r->pen_down == PEN_LIFTED || !vtgi_real_box(r, r->pen.x, r->pen.y, x, y, &ends)) {
        vtgx_real_move_to(r, x, y);
        return;
    }
    if (is_in_reach(&ends))
        lead_pen(r, &ends);
    else
        vtgx_real_line(r, r->pen.x, r->pen.y, x, y);
    r->pen = (vtgx_real_point){x, y};
    r->pen_down = PEN_DRAWING;
}
