/* Draws a plot's grid, frame, ticks and titles. */
#include <vintgfx/color.h>
#include <vintgfx/driver.h>

#include "core/math/box.h"
#include "host/axes/axes.h"
#include "host/real/mapping.h"

/* Sparser than any dash of a series. */
#define GRID_DASH 0x8080U

enum {
    LEAST_DECADE = 40, /* dots; in less there is no room for small ticks */
    GRID_ON_DARK = 0x44,
    GRID_ON_LIGHT = 0xDD
};

/* The pixel column or row of a value. */
static int position(const vtgi_layout *l, int axis, double value)
{
    vtgx_real_point point = {value, value};
    vtgx_real_to_device(&l->real, &point);
    return vtgi_nearest_pixel(axis == VTGI_X ? point.x : point.y);
}

/* A line at right angles to an axis, from `from` to `to` pixels inside the frame. */
static void cross_axis(const vtgi_layout *l, int axis, int at, int from, int to)
{
    if (axis == VTGI_X)
        vtgx_line(l->g, at, l->frame.y0 + from, at, l->frame.y0 + to);
    else
        vtgx_line(l->g, l->frame.x0 + from, at, l->frame.x0 + to, at);
}

static bool is_inside(const vtgi_layout *l, int axis, int at)
{
    return axis == VTGI_X ? at > l->frame.x0 && at < l->frame.x1
                          : at > l->frame.y0 && at < l->frame.y1;
}

/* Solid if the device has a faint grey, else dotted. */
static void choose_grid_ink(const vtgi_layout *l)
{
    int level = vtgi_is_dark(l->g, 0) ? GRID_ON_DARK : GRID_ON_LIGHT;
    int index = vtgx_find_color(l->g, level, level, level);
    vtgx_rgb rgb;
    vtgx_get_palette(l->g, index, &rgb);
    bool is_grey = index && rgb.red == rgb.green && rgb.green == rgb.blue;
    if (is_grey && vtgi_is_dark(l->g, index) == vtgi_is_dark(l->g, 0))
        vtgx_color(l->g, index);
    if (!is_grey || rgb.red != level)
        vtgx_dash(l->g, GRID_DASH);
}

static void draw_grid(const vtgi_layout *l)
{
    int ink = vtgx_get_color(l->g);
    choose_grid_ink(l);
    for (int axis = VTGI_X; axis <= VTGI_Y; axis++) {
        int length = axis == VTGI_X ? l->frame.y1 - l->frame.y0 : l->frame.x1 - l->frame.x0;
        for (int i = 0; i < l->ticks[axis].count; i++) {
            int at = position(l, axis, l->ticks[axis].ticks[i].value);
            if (is_inside(l, axis, at))
                cross_axis(l, axis, at, 1, length - 1);
        }
    }
    vtgx_dash(l->g, VTGX_DASH_SOLID);
    vtgx_color(l->g, ink);
}

static void draw_small_ticks(const vtgi_layout *l, int axis, int length)
{
    const vtgi_ticks *ticks = &l->ticks[axis];
    double first = ticks->ticks[0].value;
    if (fabs((double)position(l, axis, first) - position(l, axis, first * 10)) <
        LEAST_DECADE * l->g->info.dot)
        return;
    for (int decade = -1; decade < ticks->count; decade++) {
        for (int factor = 2; factor < 10; factor++) {
            int at = position(l, axis, first * pow(10, decade) * factor);
            if (is_inside(l, axis, at))
                cross_axis(l, axis, at, -1, -length);
        }
    }
}

static void draw_label(const vtgi_layout *l, int axis, int at, const char *label)
{
    if (l->is_terminal && axis == VTGI_X) {
        vtgi_put_label(l->g, at, l->frame.y0, VTGX_ALIGN_CENTER, VTGX_ALIGN_BOTTOM, "+");
        vtgi_put_label(l->g, at, l->frame.y0 - 1, VTGX_ALIGN_CENTER, VTGX_ALIGN_TOP, label);
    } else if (l->is_terminal) {
        int row = at - at % l->digit.y;
        vtgi_put_label(l->g, l->frame.x0, row, VTGX_ALIGN_RIGHT, VTGX_ALIGN_BOTTOM, "+");
        vtgi_put_label(l->g, l->frame.x0 - 1, row, VTGX_ALIGN_RIGHT, VTGX_ALIGN_BOTTOM, label);
    } else if (axis == VTGI_X) {
        vtgi_put_label(l->g, at, l->frame.y0 - 3 * l->gap.y / 2, VTGX_ALIGN_CENTER, VTGX_ALIGN_TOP,
                       label);
    } else {
        vtgi_put_label(l->g, l->frame.x0 - 2 * l->gap.x, at, VTGX_ALIGN_RIGHT, VTGX_ALIGN_MIDDLE,
                       label);
    }
}

static void draw_scale(const vtgi_layout *l, int axis)
{
    const vtgi_ticks *ticks = &l->ticks[axis];
    int length = axis == VTGI_X ? l->gap.y : l->gap.x;
    for (int i = 0; i < ticks->count; i++) {
        int at = position(l, axis, ticks->ticks[i].value);
        if (length)
            cross_axis(l, axis, at, -1, -length);
        draw_label(l, axis, at, ticks->ticks[i].label);
    }
    if (ticks->every_decade && length > 1)
        draw_small_ticks(l, axis, (length + 1) / 2);
}

/* A terminal has only the two axes: every character is needed for the data. */
static void draw_frame(const vtgi_layout *l)
{
    const vtgx_box *f = &l->frame;
    if (l->is_terminal)
        vtgx_polyline(l->g, (vtgx_point[]){{f->x0, f->y1}, {f->x0, f->y0}, {f->x1, f->y0}}, 3);
    else
        vtgx_rect(l->g, f->x0, f->y0, f->x1, f->y1);
    draw_scale(l, VTGI_X);
    draw_scale(l, VTGI_Y);
}

/* Over the middle of the frame, as far as the area allows. */
static void draw_centred(const vtgi_layout *l, vtgi_text_role role, int y, vtgx_alignment vertical,
                         const char *text)
{
    int half = (vtgi_use_font(l, role, text, l->area.x1 - l->area.x0).x + 1) / 2;
    double x = fmin((l->frame.x0 + l->frame.x1) / 2.0, l->area.x1 + 1 - half);
    vtgi_put_label(l->g, (int)fmax(x, l->area.x0 + half), y, VTGX_ALIGN_CENTER, vertical, text);
}

static void draw_titles(const vtgi_layout *l)
{
    const char *y_title = l->axes->axis[VTGI_Y].title;
    draw_centred(l, VTGI_TITLE, l->area.y1, VTGX_ALIGN_TOP, l->axes->title);
    draw_centred(l, VTGI_LABEL, l->area.y0, VTGX_ALIGN_BOTTOM, l->axes->axis[VTGI_X].title);
    if (!l->scales_font) {
        vtgi_put_label(l->g, l->area.x0, l->y_title_top, VTGX_ALIGN_LEFT, VTGX_ALIGN_TOP, y_title);
        return;
    }
    vtgi_use_font(l, VTGI_TURNED_TITLE, y_title, l->frame.y1 - l->frame.y0);
    vtgx_text_angle(l->g, VTGX_DEGREES(90));
    vtgi_put_label(l->g, l->area.x0, (l->frame.y0 + l->frame.y1) / 2, VTGX_ALIGN_CENTER,
                   VTGX_ALIGN_TOP, y_title);
    vtgx_text_angle(l->g, 0);
    vtgi_use_font(l, VTGI_LABEL, NULL, 1);
}

static void draw(const vtgi_layout *l)
{
    int width = vtgx_get_line_width(l->g);
    vtgx_line_width(l->g, 1);
    if (l->axes->has_grid && !l->is_terminal)
        draw_grid(l);
    draw_frame(l);
    draw_titles(l);
    vtgx_line_width(l->g, width);
    vtgi_draw_series(l);
}

/* Takes the viewport as the area, and makes pixels the units. */
static void take_area(vtgi_layout *l)
{
    vtgx_box clip;
    vtgx_get_viewport(l->g, &l->area);
    vtgi_box_order(&l->area);
    vtgx_reset_window(l->g);
    vtgx_get_clip(l->g, &clip);
    if (!vtgi_box_cut(&clip, &l->area))
        clip = (vtgx_box){-1, -1, -1, -1};
    vtgx_clip(l->g, clip.x0, clip.y0, clip.x1, clip.y1);
}

void vtgx_draw_axes(vtgx *g, const vtgx_axes *axes, vtgx_real *frame)
{
    vtgi_layout layout = {.g = g, .axes = axes};
    vtgx_state state;
    vtgx_real_init(&layout.real, g);
    vtgx_save_state(g, &state);
    if (!axes) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "no axes");
    } else if (axes->status != VTGX_OK) {
        vtgx_fail(g, axes->status, axes->cause);
    } else {
        take_area(&layout);
        vtgx_dash(g, VTGX_DASH_SOLID);
        vtgx_text_angle(g, 0);
        if (vtgi_lay_out(&layout))
            draw(&layout);
    }
    vtgx_restore_state(g, &state);
    if (frame)
        *frame = layout.real;
}
