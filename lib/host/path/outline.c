/*
 * Turns lines and curves into whole pixels. What lies beyond VTGI_REACH is pressed onto that
 * border: there it is invisible, and it still winds round the same visible pixels.
 */
#include "host/path/outline.h"

#include <limits.h>
#include <stdlib.h>
#include <vintgfx/driver.h>
#include <vintgfx/state.h>

#include "host/real/mapping.h"

#define TOLERANCE 0.25     /* dots by which a chord may stray from its curve */
#define MOST_CHORDS 32     /* a curve that needs more is halved, since most of it may be unseen */
#define MOST_HALVINGS 1100 /* enough to get from the largest double to a pixel */
#define WIDEST_LINE 255    /* dots */

void vtgi_outline_init(vtgi_outline *outline, const vtgx_real *r, bool for_filling)
{
    vtgx_real_point a = vtgi_pixels_to_plane(r, (vtgx_real_point){-VTGI_REACH, -VTGI_REACH});
    vtgx_real_point b = vtgi_pixels_to_plane(r, (vtgx_real_point){VTGI_REACH, VTGI_REACH});
    *outline = (vtgi_outline){.r = r,
                              .low = {fmin(a.x, b.x), fmin(a.y, b.y)},
                              .high = {fmax(a.x, b.x), fmax(a.y, b.y)},
                              .for_filling = for_filling};
}

void vtgi_outline_release(vtgi_outline *outline)
{
    free(outline->points);
    free(outline->contours);
}

/* Returns the array with room for one more item, or as it was if memory has run out. */
static void *with_room(vtgi_outline *outline, void *items, int count, int *capacity, size_t size)
{
    if (count < *capacity || outline->out_of_memory)
        return items;
    void *larger = count < INT_MAX / 4 ? realloc(items, (2 * (size_t)count + 16) * size) : NULL;
    outline->out_of_memory = !larger;
    if (!larger)
        return items;
    *capacity = 2 * count + 16;
    return larger;
}

static void begin_contour(vtgi_outline *outline)
{
    outline->contours = with_room(outline, outline->contours, outline->contour_count,
                                  &outline->contour_capacity, sizeof(vtgi_contour));
    if (!outline->out_of_memory)
        outline->contours[outline->contour_count++] = (vtgi_contour){.first = outline->point_count};
    outline->has_contour = true;
}

static void add_point(vtgi_outline *outline, const double *point)
{
    vtgx_real_point at = vtgi_plane_to_pixels(outline->r, (vtgx_real_point){point[0], point[1]});
    outline->points = with_room(outline, outline->points, outline->point_count,
                                &outline->point_capacity, sizeof(vtgx_point));
    if (outline->out_of_memory || vtgi_has_nan(at))
        return;
    vtgi_contour *contour = &outline->contours[outline->contour_count - 1];
    vtgx_point *next = &outline->points[outline->point_count];
    *next = (vtgx_point){vtgi_nearest_pixel(at.x), vtgi_nearest_pixel(at.y)};
    if (contour->count && next->x == next[-1].x && next->y == next[-1].y)
        return;
    contour->count++;
    outline->point_count++;
}

/*
 * The other coordinate of the line from a to b, where that of `axis` is `at`. Going by way of the
 * intercept, with an exact cross product, keeps it right even if both ends are huge.
 */
static double crossing(const double *a, const double *b, int axis, double at)
{
    int other = !axis, shift;
    frexp(fmax(fabs(a[axis]), fabs(b[axis])), &shift);
    double from = ldexp(a[axis], -shift), to = ldexp(b[axis], -shift);
    double product = b[other] * from;
    double cross = fma(a[other], to, -product) - fma(b[other], from, -product);
    double result = (cross + (b[other] - a[other]) * ldexp(at, -shift)) / (to - from);
    return vtgi_clamp(result, fmin(a[other], b[other]), fmax(a[other], b[other]));
}

/* Adds the line from a to b, less a itself, pressed between the borders of each axis in turn. */
static void add_pressed(vtgi_outline *outline, const double *a, const double *b, int axis)
{
    if (axis == 2) {
        add_point(outline, b);
        return;
    }
    double low = outline->low[axis], high = outline->high[axis];
    double from[2] = {a[0], a[1]}, to[2];
    from[axis] = vtgi_clamp(a[axis], low, high);
    for (int i = 0; i < 2; i++) {
        to[axis] = (a[axis] < b[axis]) == (i == 0) ? low : high;
        if ((a[axis] < to[axis]) == (b[axis] < to[axis]))
            continue;
        to[!axis] = crossing(a, b, axis, to[axis]);
        add_pressed(outline, from, to, axis + 1);
        from[0] = to[0];
        from[1] = to[1];
    }
    to[axis] = vtgi_clamp(b[axis], low, high);
    to[!axis] = b[!axis];
    add_pressed(outline, from, to, axis + 1);
}

static void end_contour(vtgi_outline *outline)
{
    if (outline->for_filling && outline->has_contour)
        vtgi_outline_close(outline);
    outline->has_contour = false;
}

void vtgi_outline_move(vtgi_outline *outline, vtgx_real_point to)
{
    end_contour(outline);
    outline->start = outline->pen = to;
    outline->has_pen = !vtgi_has_nan(to);
}

static void add_line(vtgi_outline *outline, vtgx_real_point to)
{
    const double a[2] = {outline->pen.x, outline->pen.y}, b[2] = {to.x, to.y};
    if (!outline->has_contour) {
        begin_contour(outline);
        add_pressed(outline, a, a, 0);
    }
    add_pressed(outline, a, b, 0);
    outline->pen = to;
}

void vtgi_outline_line(vtgi_outline *outline, vtgx_real_point to)
{
    if (outline->has_pen && !vtgi_has_nan(to))
        add_line(outline, to);
    else
        vtgi_outline_move(outline, to);
}

void vtgi_outline_close(vtgi_outline *outline)
{
    if (!outline->has_pen)
        return;
    add_line(outline, outline->start);
    outline->has_contour = false;
    if (outline->out_of_memory)
        return;
    vtgi_contour *contour = &outline->contours[outline->contour_count - 1];
    contour->closed = true;
    if (contour->count > 1) { /* the last point repeats the first */
        contour->count--;
        outline->point_count--;
    }
}

/* ---- Curves ---- */

static vtgx_real_point between(vtgx_real_point a, vtgx_real_point b, double t)
{
    return (vtgx_real_point){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

/* Splits a cubic at t: `parts` receives seven points, of which the fourth is on the curve. */
static void split(const vtgx_real_point *curve, double t, vtgx_real_point *parts)
{
    vtgx_real_point middle = between(curve[1], curve[2], t);
    parts[0] = curve[0];
    parts[1] = between(curve[0], curve[1], t);
    parts[2] = between(parts[1], middle, t);
    parts[6] = curve[3];
    parts[5] = between(curve[2], curve[3], t);
    parts[4] = between(middle, parts[5], t);
    parts[3] = between(parts[2], parts[4], t);
}

/* Judged by the device and not by the clip box, which must not move any pixel or dash. */
static bool is_unseen(const vtgx_info *info, const vtgx_real_point *p)
{
    double margin = WIDEST_LINE * info->dot;
    int left = 0, right = 0, below = 0, above = 0;
    for (int i = 0; i < 4; i++) {
        left += p[i].x < -margin;
        right += p[i].x > info->memory_width + margin;
        below += p[i].y < -margin;
        above += p[i].y > info->memory_height + margin;
    }
    return left == 4 || right == 4 || below == 4 || above == 4;
}

static double bend(const vtgx_real_point *p)
{
    return hypot(p[0].x - 2 * p[1].x + p[2].x, p[0].y - 2 * p[1].y + p[2].y);
}

/* By Wang's bound. Not finite for a huge curve. */
static double chords_needed(const vtgx_real *r, const vtgx_real_point *curve)
{
    const vtgx_info *info = vtgx_get_info(r->g);
    vtgx_real_point p[4];
    for (int i = 0; i < 4; i++)
        p[i] = vtgi_plane_to_pixels(r, curve[i]);
    if (is_unseen(info, p))
        return 1;
    double tolerance = TOLERANCE * (vtgx_get_exact(r->g) ? 1 : info->dot);
    return ceil(sqrt(0.75 * fmax(bend(p), bend(p + 1)) / tolerance));
}

/* `halvings` is shared by all parts, which bounds the work where rounding prevents progress. */
static void flatten(vtgi_outline *outline, const vtgx_real_point *curve, int *halvings)
{
    vtgx_real_point parts[7];
    double chords = chords_needed(outline->r, curve);
    if (!(chords <= MOST_CHORDS) && *halvings < MOST_HALVINGS) {
        ++*halvings;
        split(curve, 0.5, parts);
        flatten(outline, parts, halvings);
        flatten(outline, parts + 3, halvings);
        return;
    }
    int count = (int)fmin(chords, MOST_CHORDS);
    for (int i = 1; i < count; i++) {
        split(curve, (double)i / count, parts);
        add_line(outline, parts[3]);
    }
    add_line(outline, curve[3]);
}

void vtgi_outline_curve(vtgi_outline *outline, const vtgx_real_point *three_points)
{
    const vtgx_real_point curve[4] = {outline->pen, three_points[0], three_points[1],
                                      three_points[2]};
    int halvings = 0;
    if (!outline->has_pen || vtgi_has_nan(curve[1]) || vtgi_has_nan(curve[2]) ||
        vtgi_has_nan(curve[3]))
        vtgi_outline_move(outline, curve[3]);
    else
        flatten(outline, curve, &halvings);
}

bool vtgi_outline_finish(vtgi_outline *outline)
{
    end_contour(outline);
    if (outline->out_of_memory)
        vtgx_fail(outline->r->g, VTGX_ERROR_MEMORY, "no memory for the figure's outline");
    return !outline->out_of_memory && outline->point_count;
}
