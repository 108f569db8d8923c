/* Paths made from paths: without curves, in dashes, or round a wide line. */
#include <math.h>

#include "host/path/path.h"
#include "host/svg/canvas.h"

#define TOLERANCE 0.1 /* dots */

enum {
    MOST_CHORDS = 256,
    MOST_DASH_STEPS = 1 << 20 /* of one path. The rest of it is left solid */
};

typedef vtgx_real_point point;

static point between(point a, point b, double share)
{
    return (point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static double bend(point a, point b, point c)
{
    return hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
}

static void add_chords(vtgx_path *to, point from, const point *p)
{
    double most = fmax(bend(from, p[0], p[1]), bend(p[0], p[1], p[2]));
    int chords = (int)fmax(fmin(ceil(sqrt(0.75 * most / TOLERANCE)), MOST_CHORDS), 1);
    for (int i = 1; i <= chords; i++) {
        double t = (double)i / chords;
        point middle = between(p[0], p[1], t);
        point at = between(between(between(from, p[0], t), middle, t),
                           between(middle, between(p[1], p[2], t), t), t);
        vtgx_path_line_to(to, at.x, at.y);
    }
}

void vtgi_svg_flatten(vtgx_path *to, const vtgx_path *from)
{
    for (size_t i = 0; i < from->count; i++) {
        const vtgi_step *step = &from->steps[i];
        if (step->kind == VTGI_MOVE)
            vtgx_path_move_to(to, step->points[0].x, step->points[0].y);
        else if (step->kind == VTGI_LINE)
            vtgx_path_line_to(to, step->points[0].x, step->points[0].y);
        else if (step->kind == VTGI_CURVE)
            add_chords(to, to->pen, step->points);
        else
            vtgx_path_close(to);
    }
}

bool vtgi_svg_encloses(const vtgx_path *path)
{
    point start = {0, 0};
    for (size_t i = 0; i < path->count; i++) {
        const vtgi_step *step = &path->steps[i];
        if (step->kind == VTGI_CURVE)
            return true;
        if (step->kind == VTGI_MOVE)
            start = step->points[0];
        if (step->kind != VTGI_LINE || step[-1].kind != VTGI_LINE)
            continue;
        point a = step[-1].points[0], b = step->points[0];
        if (fabs((a.x - start.x) * (b.y - start.y) - (a.y - start.y) * (b.x - start.x)) > 0)
            return true;
    }
    return false;
}

bool vtgi_svg_is_plain(const vtgx_path *path)
{
    int lines = 0;
    for (size_t i = 1; i < path->count; i++) {
        vtgi_step_kind kind = path->steps[i].kind;
        lines += kind == VTGI_LINE;
        /* Cairo ends each path with a move that leads nowhere. */
        if (kind == VTGI_CURVE || lines > 4 || (kind == VTGI_MOVE && i + 1 < path->count))
            return false;
    }
    return true;
}

bool vtgi_svg_is_upright(const vtgx_path *path)
{
    int lines = 0;
    for (size_t i = 1; i < path->count; i++) {
        const point *a = path->steps[i - 1].points, *b = path->steps[i].points;
        if (path->steps[i].kind != VTGI_LINE)
            continue;
        if (fmin(fabs(a->x - b->x), fabs(a->y - b->y)) > 1e-6 * hypot(a->x - b->x, a->y - b->y))
            return false;
        lines++;
    }
    return lines >= 3;
}

/* ---- Dashes ---- */

typedef struct dasher {
    vtgx_path *to;
    const double *lengths;
    int count, index;
    double period, left; /* of the present dash or gap */
    bool pen_down;
} dasher;

static void advance(dasher *d, double length)
{
    length = fmod(length, d->period);
    for (; length > d->left; d->left = d->lengths[d->index]) {
        length -= d->left;
        d->index = (d->index + 1) % d->count;
    }
    d->left -= length;
}

/* Narrows `shares` of the line to those that lie between `low` and `high`. */
static void cut(double *shares, double from, double to, double low, double high)
{
    if (fmax(from, to) < low || fmin(from, to) > high) {
        shares[1] = -1;
    } else if (fabs(to - from) > 0) {
        double first = (low - from) / (to - from), second = (high - from) / (to - from);
        shares[0] = fmax(shares[0], fmin(first, second));
        shares[1] = fmin(shares[1], fmax(first, second));
    }
}

static void dash_line(dasher *d, point a, point b, const svg_box *box)
{
    double length = hypot(b.x - a.x, b.y - a.y), shares[2] = {0, 1};
    cut(shares, a.x, b.x, box->x0, box->x1);
    cut(shares, a.y, b.y, box->y0, box->y1);
    if (!(shares[0] <= shares[1]))
        shares[0] = shares[1] = 1;
    point from = between(a, b, shares[0]), to = between(a, b, shares[1]);
    double seen = fmin(hypot(to.x - from.x, to.y - from.y), box->x1 - box->x0 + box->y1 - box->y0);
    advance(d, shares[0] * length);
    d->pen_down &= shares[0] <= 0;
    for (double done = 0; done < seen;) {
        bool solid = d->to->count > MOST_DASH_STEPS, ends = !solid && d->left <= seen - done;
        double piece = ends ? d->left : seen - done;
        if (d->index % 2 == 0 || solid) {
            point start = between(from, to, done / seen),
                  end = between(from, to, (done + piece) / seen);
            if (!d->pen_down)
                vtgx_path_move_to(d->to, start.x, start.y);
            vtgx_path_line_to(d->to, end.x, end.y);
        }
        d->pen_down = d->index % 2 == 0 && !ends;
        d->index = (d->index + ends) % d->count;
        d->left = ends ? d->lengths[d->index] : fmax(d->left - piece, 0);
        done = ends ? done + piece : seen;
    }
    advance(d, (1 - shares[1]) * length);
    d->pen_down &= shares[1] >= 1;
}

void vtgi_svg_dash(vtgx_path *to, const vtgx_path *from, const double *lengths, int count,
                   double offset, const svg_box *box)
{
    dasher d = {.to = to, .lengths = lengths, .count = count};
    point start = {0, 0}, pen = start;
    for (int i = 0; i < count; i++)
        d.period += lengths[i];
    for (size_t i = 0; i < from->count; i++) {
        const vtgi_step *step = &from->steps[i];
        point next = step->kind == VTGI_CLOSE ? start : step->points[0];
        if (step->kind == VTGI_MOVE) {
            start = next;
            d.index = 0;
            d.left = lengths[0];
            d.pen_down = false;
            advance(&d, fmod(offset, d.period) + d.period);
        } else {
            dash_line(&d, pen, next, box);
        }
        pen = next;
    }
}

/* ---- Wide lines. Every piece runs the same way round, so that overlaps leave no holes. ---- */

typedef struct widener {
    vtgx_path *to;
    double half;
    const svg_style *style;
} widener;

static point moved(point at, point along, double forward, double sideways)
{
    return (point){at.x + along.x * forward - along.y * sideways,
                   at.y + along.y * forward + along.x * sideways};
}

static void add_quad(const widener *w, point a, point b, point c, point d)
{
    bool rising = (c.x - a.x) * (d.y - b.y) - (c.y - a.y) * (d.x - b.x) >= 0;
    const point corners[] = {rising ? b : d, c, rising ? d : b};
    vtgx_path_move_to(w->to, a.x, a.y);
    for (int i = 0; i < 3; i++)
        vtgx_path_line_to(w->to, corners[i].x, corners[i].y);
    vtgx_path_close(w->to);
}

static void add_bar(const widener *w, point at, point along, double length)
{
    add_quad(w, moved(at, along, 0, w->half), moved(at, along, length, w->half),
             moved(at, along, length, -w->half), moved(at, along, 0, -w->half));
}

static void add_disc(const widener *w, point at)
{
    vtgx_path_move_to(w->to, at.x + w->half, at.y);
    vtgx_path_arc(w->to, at.x, at.y, w->half, w->half, 0, 360);
    vtgx_path_close(w->to);
}

static void add_cap(const widener *w, point at, point along, double way)
{
    if (w->style->cap == SVG_ROUND)
        add_disc(w, at);
    else if (w->style->cap == SVG_SHARP)
        add_bar(w, at, along, way * w->half);
}

static void add_join(const widener *w, point at, point in, point out)
{
    double turn = in.x * out.y - in.y * out.x, cosine = in.x * out.x + in.y * out.y;
    double side = turn > 0 ? -w->half : w->half, limit = w->style->miter_limit;
    point before = moved(at, in, 0, side), after = moved(at, out, 0, side);
    bool slight = w->half * (1 - cosine) < TOLERANCE;
    if (w->style->join == SVG_ROUND && !slight)
        add_disc(w, at);
    else if (w->style->join == SVG_SHARP && limit * limit * (1 + cosine) >= 2)
        add_quad(w, at, before, moved(before, in, w->half * fabs(turn) / (1 + cosine), 0), after);
    else
        add_quad(w, at, before, between(before, after, 0.5), after);
}

static void widen_contour(const widener *w, const vtgi_step *steps, size_t count)
{
    point start = steps[0].points[0], pen = start, first = {1, 0}, last = first;
    bool begun = false;
    for (size_t i = 1; i < count; i++) {
        point next = steps[i].kind == VTGI_CLOSE ? start : steps[i].points[0];
        double length = hypot(next.x - pen.x, next.y - pen.y);
        if (!(length > 1e-6))
            continue;
        point along = {(next.x - pen.x) / length, (next.y - pen.y) / length};
        if (begun)
            add_join(w, pen, last, along);
        else
            first = along;
        add_bar(w, pen, along, length);
        begun = true;
        last = along;
        pen = next;
    }
    if (begun && steps[count - 1].kind == VTGI_CLOSE) {
        add_join(w, start, last, first);
    } else if (count > 1) {
        add_cap(w, start, first, -1);
        add_cap(w, pen, last, 1);
    }
}

void vtgi_svg_widen(vtgx_path *to, const vtgx_path *from, double width, const svg_style *style)
{
    widener w = {to, width / 2, style};
    for (size_t first = 0, end; first < from->count; first = end) {
        for (end = first + 1; end < from->count && from->steps[end].kind != VTGI_MOVE;)
            end++;
        widen_contour(&w, from->steps + first, end - first);
    }
}
