/* Draws the series of a plot so that they can be told apart, and the legend that names them. */
#include <vintgfx/color.h>
#include <vintgfx/driver.h>

#include "core/math/box.h"
#include "host/axes/axes.h"
#include "host/real/mapping.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum {
    MOST_INKS = 6,
    SAMPLE_DIGITS = 5, /* the length of a line in the legend */
    MARKS_ON_LINE = 12
};

static const vtgx_rgb inks_on_dark[MOST_INKS] = {{68, 187, 255}, {255, 204, 34},  {34, 221, 68},
                                                 {255, 51, 51},  {221, 102, 255}, {255, 136, 68}};
static const vtgx_rgb inks_on_light[MOST_INKS] = {{0, 102, 187}, {238, 119, 0},  {0, 153, 68},
                                                  {204, 17, 34}, {136, 68, 187}, {119, 85, 34}};
static const unsigned dashes[] = {VTGX_DASH_SOLID, VTGX_DASH_LONG, VTGX_DASH_DOTTED,
                                  VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT};
static const vtgx_marker_kind markers[] = {
    VTGX_MARKER_CIRCLE, VTGX_MARKER_CROSS,   VTGX_MARKER_TRIANGLE, VTGX_MARKER_SQUARE,
    VTGX_MARKER_PLUS,   VTGX_MARKER_DIAMOND, VTGX_MARKER_STAR};
static const char *const symbols[] = {"*", "O", "X", "#", "=", "@", "%", "&"};

typedef struct inks {
    int indices[MOST_INKS];
    size_t count;
} inks;

typedef struct style {
    int color, width;
    unsigned dash;
    vtgx_marker_kind marker;
    bool has_line, has_markers;
    bool has_marks;     /* a few markers on a line whose colour and dash are not its own */
    const char *symbol; /* on a terminal: the character that takes the place of all these */
} style;

bool vtgi_is_dark(vtgx *g, int index)
{
    vtgx_rgb rgb;
    vtgx_get_palette(g, index, &rgb);
    return 3 * rgb.red + 6 * rgb.green + rgb.blue < 10 * 150;
}

static bool is_new_hue(vtgx *g, const inks *found, int index)
{
    vtgx_rgb rgb;
    vtgx_get_palette(g, index, &rgb);
    for (size_t i = 0; i < found->count; i++) {
        if (found->indices[i] == index)
            return false;
    }
    return index && (rgb.red != rgb.green || rgb.green != rgb.blue);
}

static inks find_inks(const vtgi_layout *l)
{
    const vtgx_rgb *wanted = vtgi_is_dark(l->g, 0) ? inks_on_dark : inks_on_light;
    inks found = {{vtgx_get_color(l->g)}, 0};
    for (size_t i = 0; i < MOST_INKS && found.count < l->axes->series_count; i++) {
        int index = vtgx_find_color(l->g, wanted[i].red, wanted[i].green, wanted[i].blue);
        if (is_new_hue(l->g, &found, index))
            found.indices[found.count++] = index;
    }
    found.count += !found.count;
    return found;
}

static style style_of(const vtgi_layout *l, const inks *colors, size_t index)
{
    const vtgi_series *all = l->axes->series;
    style s = {.color = colors->indices[index % colors->count],
               .width = vtgx_get_line_width(l->g),
               .has_line = all[index].kind != VTGX_SERIES_MARKERS,
               .has_markers = all[index].kind != VTGX_SERIES_LINE};
    size_t lines_in_color = 0;
    for (size_t i = index % colors->count; i < index; i += colors->count)
        lines_in_color += all[i].kind != VTGX_SERIES_MARKERS;
    s.dash = dashes[lines_in_color % COUNT(dashes)];
    s.marker = markers[index % COUNT(markers)];
    s.has_marks = !s.has_markers && lines_in_color >= COUNT(dashes);
    if (l->is_terminal && (l->axes->series_count > 1 || s.has_markers))
        s.symbol = symbols[index % COUNT(symbols)];
    return s;
}

static void mark(const vtgi_layout *l, const style *s, int x, int y)
{
    int dots = l->digit.x / l->g->info.dot;
    if (s->symbol)
        vtgx_text(l->g, x, y - y % l->digit.y, s->symbol);
    else
        vtgx_marker(l->g, x, y, s->marker, (dots < UINT8_MAX ? dots : UINT8_MAX) * 3 / 4 | 1);
}

static bool is_shown(const vtgi_layout *l, const vtgi_series *series, size_t i)
{
    for (int axis = VTGI_X; axis <= VTGI_Y; axis++) {
        double value = series->values[axis][i];
        if (isnan(value) || (l->axes->axis[axis].logarithmic && value <= 0))
            return false;
    }
    return true;
}

static void mark_if_inside(const vtgi_layout *l, const style *s, vtgx_real_point at)
{
    int x = vtgi_nearest_pixel(at.x), y = vtgi_nearest_pixel(at.y);
    if (x >= l->frame.x0 && x <= l->frame.x1 && y >= l->frame.y0 && y <= l->frame.y1)
        mark(l, s, x, y);
}

static vtgx_real_point pixel_of(const vtgi_layout *l, const vtgi_series *series, size_t i)
{
    vtgx_real_point point = {series->values[VTGI_X][i], series->values[VTGI_Y][i]};
    vtgx_real_to_device(&l->real, &point);
    return (vtgx_real_point){vtgi_finite(point.x), vtgi_finite(point.y)};
}

/*
 * Marks a line where it crosses some of the frame's columns, or rows if it is steep. A terminal's
 * line is nothing but its characters, so there it is every one.
 */
static void mark_line(const vtgi_layout *l, const style *s, vtgx_real_point a, vtgx_real_point b)
{
    bool steep = s->symbol ? fabs(b.y - a.y) > fabs(b.x - a.x) * l->digit.y : a.x == b.x;
    double from = steep ? a.y : a.x, to = steep ? b.y : b.x;
    int first = steep ? l->frame.y0 : l->frame.x0, last = steep ? l->frame.y1 : l->frame.x1;
    int step = s->symbol ? 1 : (last - first) / MARKS_ON_LINE + 1;
    for (int at = first + step / 2; at <= last && from != to; at += step) {
        double t = (at - from) / (to - from);
        if (t >= 0 && t <= 1)
            mark_if_inside(l, s, (vtgx_real_point){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t});
    }
}

/* Draws the points from `first` up to `end`, all of which can be shown. */
static void draw_stretch(const vtgi_layout *l, const vtgi_series *series, const style *s,
                         size_t first, size_t end)
{
    if (s->has_line && !s->symbol)
        vtgx_real_polyline(&l->real, series->values[VTGI_X] + first, series->values[VTGI_Y] + first,
                           end - first);
    if (!s->has_line || !(s->symbol || s->has_marks))
        return;
    for (size_t i = first + 1; i < end; i++)
        mark_line(l, s, pixel_of(l, series, i - 1), pixel_of(l, series, i));
}

static void draw_one(const vtgi_layout *l, const vtgi_series *series, const style *s)
{
    vtgx_box outer, clip = l->frame;
    vtgx_get_clip(l->g, &outer);
    if (!vtgi_box_cut(&clip, &outer))
        return;
    vtgx_clip(l->g, clip.x0, clip.y0, clip.x1, clip.y1);
    for (size_t first = 0, end = 0; end <= series->count; end++) {
        if (end == series->count || !is_shown(l, series, end)) {
            draw_stretch(l, series, s, first, end);
            first = end + 1;
        }
    }
    vtgx_clip(l->g, outer.x0, outer.y0, outer.x1, outer.y1);
    for (size_t i = 0; s->has_markers && i < series->count; i++) {
        if (is_shown(l, series, i))
            mark_if_inside(l, s, pixel_of(l, series, i));
    }
}

/* ---- The legend ---- */

static int sample_length(const vtgi_layout *l)
{
    return l->is_terminal ? 1 : SAMPLE_DIGITS * l->digit.x;
}

bool vtgi_next_legend_entry(const vtgi_layout *l, vtgi_legend_entry *entry)
{
    const vtgi_series *all = l->axes->series;
    while (entry->next < l->axes->series_count && !all[entry->next].name)
        entry->next++;
    if (entry->next == l->axes->series_count)
        return false;
    vtgx_point size = vtgi_label_size(l->g, all[entry->next++].name);
    int length = sample_length(l) + l->digit.x + (int)fmin(size.x, INT16_MAX);
    entry->x = entry->end ? entry->end + 2 * l->digit.x : 0;
    if (entry->x && entry->x + length > l->area.x1 - l->frame.x0) {
        entry->row++;
        entry->x = 0;
    }
    entry->end = entry->x + length;
    return true;
}

static void draw_entry(const vtgi_layout *l, const vtgi_legend_entry *entry, const style *s,
                       int ink)
{
    int x = l->frame.x0 + entry->x, y = l->legend_top + 1 - (entry->row + 1) * l->digit.y;
    int end = x + sample_length(l) - 1, middle = y + (l->digit.y - 1) / 2;
    if (s->has_line && !s->symbol)
        vtgx_line(l->g, x, middle, end, middle);
    if (s->has_markers || s->has_marks || s->symbol)
        mark(l, s, (x + end) / 2, middle);
    vtgx_color(l->g, ink);
    vtgx_line_width(l->g, 1);
    vtgi_put_label(l->g, end + 1 + l->digit.x, y, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM,
                   l->axes->series[entry->next - 1].name);
    vtgx_line_width(l->g, s->width);
}

void vtgi_draw_series(const vtgi_layout *l)
{
    const inks colors = find_inks(l);
    int ink = vtgx_get_color(l->g);
    vtgi_legend_entry entry = {0};
    vtgx_text_align(l->g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
    for (size_t i = 0; i < l->axes->series_count; i++) {
        const vtgi_series *series = &l->axes->series[i];
        const style s = style_of(l, &colors, i);
        vtgx_color(l->g, s.color);
        vtgx_dash(l->g, s.dash);
        draw_one(l, series, &s);
        if (series->name && vtgi_next_legend_entry(l, &entry) && entry.row < l->legend_rows)
            draw_entry(l, &entry, &s, ink);
    }
}
