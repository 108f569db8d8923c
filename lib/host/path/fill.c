/*
 * Fills an outline by the rule of the core's polygons: the pixel centres inside it, and its edges.
 * What the core can fill itself goes there, since a board may have a command for it.
 */
#include <stdlib.h>
#include <string.h>
#include <vintgfx/state.h>

#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/math/box.h"
#include "host/path/outline.h"
#include "host/real/mapping.h"

#define BAND_ROWS 64

typedef struct filling {
    const vtgi_outline *outline;
    int inside_bits; /* a winding number with one of these is inside */
    int *changes; /* for each pixel of a band: how its winding differs from its left neighbour's */
} filling;

static void get_edge(const vtgi_outline *outline, const vtgi_contour *contour, int index,
                     vtgx_point *ends)
{
    const vtgx_point *points = outline->points + contour->first;
    ends[0] = points[index];
    ends[1] = points[index + 1 < contour->count ? index + 1 : 0];
}

static void note_edge(int *changes, const vtgx_box *band, const vtgx_point *ends)
{
    bool falling = ends[1].y < ends[0].y;
    const vtgx_point *foot = &ends[falling], *top = &ends[!falling];
    int64_t across = top->x - foot->x, rise = top->y - foot->y;
    size_t width = (size_t)(band->x1 - band->x0) + 1;
    for (int y = foot->y > band->y0 ? foot->y : band->y0; y < top->y && y <= band->y1; y++) {
        int64_t aside = ((y - foot->y) * across - (across < 0 ? rise - 1 : 0)) / rise;
        int64_t column = foot->x + aside + 1 - band->x0;
        if (column < (int64_t)width)
            changes[(size_t)(y - band->y0) * width + (column < 0 ? 0 : (size_t)column)] +=
                falling ? -1 : 1;
    }
}

static void paint_band(vtgx *g, const filling *job, const vtgx_box *band)
{
    const vtgi_outline *outline = job->outline;
    const int *change = job->changes;
    vtgx_point ends[2];
    memset(job->changes, 0, (size_t)(band->x1 - band->x0 + 1) * BAND_ROWS * sizeof(int));
    for (int n = 0; n < outline->contour_count; n++) {
        for (int i = 0; i < outline->contours[n].count; i++) {
            get_edge(outline, &outline->contours[n], i, ends);
            note_edge(job->changes, band, ends);
        }
    }
    for (int y = band->y0; y <= band->y1; y++) {
        for (int x = band->x0, first = x, winding = 0; x <= band->x1 + 1; x++) {
            winding = x <= band->x1 ? winding + *change++ : 0;
            if (winding & job->inside_bits)
                continue;
            if (first < x)
                vtgi_put_solid_box(g, &(vtgx_box){first, y, x - 1, y});
            first = x + 1;
        }
    }
}

static void paint_edges(vtgx *g, const vtgi_outline *outline)
{
    vtgx_point ends[2];
    vtgx_segment edge;
    for (int n = 0; n < outline->contour_count; n++) {
        for (int i = 0; i < outline->contours[n].count; i++) {
            get_edge(outline, &outline->contours[n], i, ends);
            vtgi_segment_init(&edge, ends);
            if (vtgi_segment_clip(&edge, &g->clip, 0))
                vtgi_put_solid_segment(g, &edge);
        }
    }
}

static void paint(vtgx *g, const void *figure)
{
    const filling *job = figure;
    for (vtgx_box band = g->clip; band.y0 <= g->clip.y1; band.y0 += BAND_ROWS) {
        band.y1 = g->clip.y1 - band.y0 < BAND_ROWS ? g->clip.y1 : band.y0 + BAND_ROWS - 1;
        paint_band(g, job, &band);
    }
    paint_edges(g, job->outline);
}

static void fill_by_winding(vtgx *g, const vtgi_outline *outline, vtgx_fill_rule rule)
{
    filling job = {outline, rule == VTGX_FILL_EVEN_ODD ? 1 : ~0, NULL};
    vtgi_masked masked = {
        .bounds = vtgi_empty_box, .paint = paint, .figure = &job, .pattern = vtgx_get_pattern(g)};
    for (int i = 0; i < outline->point_count; i++)
        vtgi_box_extend(&masked.bounds, outline->points[i].x, outline->points[i].y);
    if (!vtgi_box_cut(&masked.bounds, &g->clip))
        return;
    job.changes =
        malloc((size_t)(masked.bounds.x1 - masked.bounds.x0 + 1) * BAND_ROWS * sizeof(int));
    if (job.changes)
        vtgi_paint_masked(g, &masked);
    else
        vtgx_fail(g, VTGX_ERROR_MEMORY, "no memory to fill the path");
    free(job.changes);
}

static bool is_box(const vtgx_point *p, int count)
{
    return count == 4 &&
           ((p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x) ||
            (p[0].x == p[1].x && p[1].y == p[2].y && p[2].x == p[3].x && p[3].y == p[0].y));
}

/* Whether the contour rises once and falls once. No row then meets it more than twice. */
static bool has_one_peak(const vtgx_point *p, int count)
{
    int turns = 0, direction = 0;
    for (int i = 0; i < count; i++) {
        int rise = p[i + 1 < count ? i + 1 : 0].y - p[i].y;
        if (rise && direction && (rise > 0) != (direction > 0))
            turns++;
        direction = rise ? rise : direction;
    }
    return turns <= 2;
}

void vtgi_outline_fill(vtgi_outline *outline, vtgx_fill_rule rule)
{
    vtgx *g = outline->r->g;
    if (vtgi_outline_finish(outline)) {
        vtgi_suspended_window window = vtgi_suspend_window(g);
        const vtgx_point *p = outline->points;
        int count = outline->point_count;
        bool single = outline->contour_count == 1;
        if (single && is_box(p, count))
            vtgx_fill_rect(g, p[0].x, p[0].y, p[2].x, p[2].y);
        else if (single && (rule == VTGX_FILL_EVEN_ODD || has_one_peak(p, count)))
            vtgx_fill_polygon(g, p, count);
        else
            fill_by_winding(g, outline, rule);
        vtgi_resume_window(g, &window);
    }
    vtgi_outline_release(outline);
}
