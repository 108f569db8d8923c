/*
 * Places the parts of a plot. From the top: the title, the legend, the frame with its labels, and
 * the title of x. The legend stays outside the frame, since a storage tube cannot clear a place.
 */
#include <vintgfx/driver.h>
#include <vintgfx/font.h>

#include "host/axes/axes.h"
#include "host/real/mapping.h"

#define MARGIN 0.04     /* of the data's range, so that it keeps off the frame */
#define NARROWEST 1e-12 /* of the values' size: doubles cannot divide a shorter axis */
#define TITLE_GROWTH 1.25

/* In dots. */
enum {
    LINES_IN_AREA = 27,
    DIGITS_IN_AREA = 60,
    USUAL_LEAST_HEIGHT = 14, /* of the proportional font; its digits are half as wide */
    LEAST_HEIGHT = 12,
    LEAST_PROPORTIONAL_ROWS = 160,
    LEAST_PROPORTIONAL_COLUMNS = 200,
    CELL_WIDTH = 6,
    LEAST_FRAME = 4
};

static int larger(int a, int b)
{
    return a > b ? a : b;
}

/* ---- Fonts ---- */

static double tallness(const vtgx *g)
{
    return (double)g->info.aspect_y / g->info.aspect_x;
}

static void choose_font(vtgi_layout *l)
{
    vtgx *g = l->g;
    int dot = g->info.dot;
    double columns = (l->area.x1 - l->area.x0 + 1.0) / dot;
    double rows = (l->area.y1 - l->area.y0 + 1.0) / dot;
    l->scales_font = rows >= LEAST_PROPORTIONAL_ROWS && columns >= LEAST_PROPORTIONAL_COLUMNS;
    if (l->scales_font) {
        double height = fmax(fmin(rows, columns / tallness(g)) / LINES_IN_AREA, USUAL_LEAST_HEIGHT);
        double width = fmin(height * tallness(g) / 2, columns / DIGITS_IN_AREA);
        vtgx_proportional_font(g, dot * (int)lround(fmax(width, USUAL_LEAST_HEIGHT / 2.0)),
                               dot * (int)lround(height));
        return;
    }
    vtgx_board_font(g, 0, 0);
    if (vtgi_label_size(g, "0").x > CELL_WIDTH * dot)
        vtgx_cell_font(g, 0, 0);
}

vtgx_point vtgi_use_font(const vtgi_layout *l, vtgi_text_role role, const char *text, int room)
{
    vtgx *g = l->g;
    if (!l->scales_font)
        return vtgi_label_size(g, text);
    double growth = role == VTGI_TITLE ? TITLE_GROWTH : 1;
    double width = l->digit.x * growth, height = l->digit.y * growth;
    double least_height = LEAST_HEIGHT * g->info.dot, least_width = least_height / 2;
    if (role == VTGI_TURNED_TITLE) { /* its width lies along the rows, which may be coarser */
        least_width *= tallness(g);
        least_height /= tallness(g);
        height = fmax(2 * width / tallness(g), least_height);
        width = fmax(width, least_width);
        room = (int)(room * tallness(g));
    }
    vtgx_proportional_font(g, (int)width, (int)height);
    double shrinking = fmin(1, (double)room / larger(vtgi_label_size(g, text).x, 1));
    vtgx_proportional_font(g, (int)fmax(width * shrinking, least_width),
                           (int)fmax(height * sqrt(shrinking), least_height));
    return vtgi_label_size(g, text);
}

/* ---- Ranges and ticks ---- */

/* The least and greatest finite value, as logarithms on such an axis. NaN if there is none. */
static void find_extremes(const vtgx_axes *axes, int axis, double *extremes, bool *has_markers)
{
    bool logarithmic = axes->axis[axis].logarithmic;
    extremes[0] = extremes[1] = NAN;
    for (size_t n = 0; n < axes->series_count; n++) {
        const vtgi_series *series = &axes->series[n];
        const double *x_ends = axes->axis[VTGI_X].ends;
        *has_markers |= series->kind != VTGX_SERIES_LINE;
        for (size_t i = 0; i < series->count; i++) {
            double value = series->values[axis][i], x = series->values[VTGI_X][i];
            bool is_beside = (x < x_ends[0] && x < x_ends[1]) || (x > x_ends[0] && x > x_ends[1]);
            if (!isfinite(value) || (logarithmic && value <= 0) || is_beside)
                continue;
            extremes[0] = fmin(extremes[0], value);
            extremes[1] = fmax(extremes[1], value);
        }
    }
    for (int i = 0; i < 2; i++)
        extremes[i] = logarithmic ? log10(extremes[i]) : vtgi_finite(extremes[i]);
}

/* Makes up the ends that were not given, and parts ends that are too close. */
static void complete_range(double *ends, const double *extremes, double margin)
{
    bool follows[2] = {isnan(ends[0]), isnan(ends[1])};
    for (int i = 0; i < 2; i++)
        ends[i] = !follows[i] ? ends[i] : isnan(extremes[i]) ? i : extremes[i];
    if (follows[0] != follows[1] && ends[0] > ends[1])
        ends[follows[1]] = ends[follows[0]];
    double size = fmax(fabs(ends[0]), fabs(ends[1])), span = ends[1] - ends[0];
    if (fabs(span) > fmax(size * NARROWEST, 1e-290))
        margin *= span;
    else
        margin = size > 1e-280 ? size / 10 : 1;
    bool is_stuck = !follows[0] && !follows[1] && margin != 0 && fabs(margin) > fabs(span);
    ends[0] -= follows[0] || is_stuck ? margin : 0;
    ends[1] += follows[1] || is_stuck ? margin : 0;
}

static bool find_range(const vtgi_layout *l, int axis, double *ends)
{
    const vtgi_axis *given = &l->axes->axis[axis];
    double extremes[2];
    bool has_markers = false;
    if (given->logarithmic && (given->ends[0] <= 0 || given->ends[1] <= 0)) {
        vtgx_fail(l->g, VTGX_ERROR_ARGUMENT, "a logarithmic axis needs a range above 0");
        return false;
    }
    find_extremes(l->axes, axis, extremes, &has_markers);
    for (int i = 0; i < 2; i++)
        ends[i] = given->logarithmic ? log10(given->ends[i]) : vtgi_finite(given->ends[i]);
    complete_range(ends, extremes, axis == VTGI_Y || has_markers ? MARGIN : 0);
    for (int i = 0; i < 2; i++)
        ends[i] = vtgi_finite(given->logarithmic ? pow(10, vtgi_clamp(ends[i], i - 306, 305 + i))
                                                 : ends[i]);
    return true;
}

static void choose_ticks(vtgi_layout *l, int axis, const double *ends, int most)
{
    vtgi_scale_range range = {fmin(ends[0], ends[1]), fmax(ends[0], ends[1]),
                              l->axes->axis[axis].logarithmic,
                              vtgx_get_font(l->g, NULL) == VTGX_FONT_PROPORTIONAL};
    vtgi_choose_ticks(&l->ticks[axis], &range, (int)vtgi_clamp(most, 2, VTGI_MOST_TICKS));
}

static int widest_label(const vtgi_layout *l, int axis)
{
    int widest = 0;
    for (int i = 0; i < l->ticks[axis].count; i++)
        widest = larger(widest, vtgi_label_size(l->g, l->ticks[axis].ticks[i].label).x);
    return widest;
}

static void choose_x_ticks(vtgi_layout *l, const double *ends)
{
    int length = l->frame.x1 - l->frame.x0;
    for (int most = VTGI_MOST_TICKS; most >= 2; most--) {
        choose_ticks(l, VTGI_X, ends, most);
        int room = larger(widest_label(l, VTGI_X) + 2 * l->digit.x, 5 * l->digit.x);
        if ((double)l->ticks[VTGI_X].count * room <= length)
            return;
    }
}

/* ---- Places ---- */

static int count_legend_rows(const vtgi_layout *l)
{
    vtgi_legend_entry entry = {0};
    int rows = 0, most = larger((l->area.y1 - l->area.y0) / 3 / l->digit.y, 1);
    while (vtgi_next_legend_entry(l, &entry) && entry.row < most)
        rows = entry.row + 1;
    return rows;
}

/* The height of a text with the gap beside it, or 0 if there is no text. */
static int band(const vtgi_layout *l, vtgi_text_role role, const char *text)
{
    int height = vtgi_use_font(l, role, text, INT16_MAX).y;
    vtgi_use_font(l, VTGI_LABEL, NULL, 1);
    if (role == VTGI_TURNED_TITLE)
        return text ? (int)(height * tallness(l->g)) + l->gap.x : 0;
    return text ? height + l->gap.y : 0;
}

static void place_frame(vtgi_layout *l, const double *x_ends, const double *y_ends)
{
    const vtgx_axes *axes = l->axes;
    const char *y_title = axes->axis[VTGI_Y].title;
    vtgx_box *frame = &l->frame;
    *frame = l->area;
    frame->x0 += l->scales_font ? band(l, VTGI_TURNED_TITLE, y_title) : 0;
    frame->x1 -= l->digit.x;
    frame->y0 += band(l, VTGI_LABEL, axes->axis[VTGI_X].title) + l->digit.y + 2 * l->gap.y;
    l->legend_top = frame->y1 -= band(l, VTGI_TITLE, axes->title);

    /* The legend's rows and the labels' width depend on each other, so the first pass guesses. */
    const vtgx_box outer = *frame;
    for (int pass = 0; pass < 2; pass++) {
        l->legend_rows = count_legend_rows(l);
        l->y_title_top = outer.y1 - l->legend_rows * l->digit.y;
        frame->y1 = l->y_title_top - (l->scales_font ? 0 : band(l, VTGI_LABEL, y_title));
        frame->y1 -= l->legend_rows || axes->title || l->is_terminal ? l->gap.y : l->digit.y / 2;
        choose_ticks(l, VTGI_Y, y_ends, 1 + (frame->y1 - frame->y0) / (2 * l->digit.y));
        frame->x0 = outer.x0 + widest_label(l, VTGI_Y) + larger(2 * l->gap.x, 1);
    }
    l->legend_rows = (int)fmin(l->legend_rows, count_legend_rows(l));
    choose_x_ticks(l, x_ends);
    frame->x1 = l->area.x1 - larger(widest_label(l, VTGI_X) / 2, l->digit.x);
}

bool vtgi_lay_out(vtgi_layout *l)
{
    double x[2], y[2];
    if (!l->axes->keeps_font)
        choose_font(l);
    l->digit = vtgi_label_size(l->g, "0");
    l->is_terminal = l->digit.x == 1 && vtgx_get_font(l->g, NULL) == VTGX_FONT_BOARD;
    l->gap = (vtgx_point){l->digit.x / 2, l->digit.y / 4};
    l->area = (vtgx_box){l->area.x0 + l->gap.x, l->area.y0 + l->gap.y, l->area.x1 - l->gap.x,
                         l->area.y1 - l->gap.y};
    if (!find_range(l, VTGI_X, x) || !find_range(l, VTGI_Y, y))
        return false;
    place_frame(l, x, y);
    if (l->frame.x1 - l->frame.x0 < LEAST_FRAME || l->frame.y1 - l->frame.y0 < LEAST_FRAME) {
        vtgx_fail(l->g, VTGX_ERROR_LIMIT, "the viewport is too small for the plot's labels");
        return false;
    }
    vtgx_real_viewport(&l->real, l->frame.x0, l->frame.y0, l->frame.x1, l->frame.y1);
    vtgx_real_window(&l->real, x[0], y[0], x[1], y[1]);
    vtgx_real_log(&l->real, l->axes->axis[VTGI_X].logarithmic, l->axes->axis[VTGI_Y].logarithmic);
    return true;
}
