/*
 * Wide lines. Most are thin copies side by side, which suits boards that draw vectors and keeps
 * dashes in step. A fat solid one that slopes is a polygon, since copies would end askew.
 */
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/line/invert.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"
#include "core/window/window.h"

#define WIDEST_WITHOUT_POLYGON 4
#define UNIT 255

typedef struct wide_line {
    const vtgx_point *ends;
    vtgx_segment segment;
    unsigned phase;
    vtgx_point direction; /* its cosine and sine as the eye sees them, in UNITs and unsigned */
    vtgx_point width;     /* in pixels, across an upright line and across a level one */
    uint8_t square;
} wide_line;

static void find_direction(const VTGI_CONTEXT, wide_line *line)
{
    const vtgx_segment *segment = &line->segment;
    int slope = segment->minor ? (int)vtgi_muldiv(segment->minor, UNIT, 0, segment->major) : 0;
    int x = segment->steep ? slope : UNIT;
    int y = vtgi_level(g, segment->steep ? UNIT : slope);
    unsigned length = vtgi_square_root(y, y, (unsigned)x * x, (unsigned)x + y);

    if (!length)
        length = 1;
    line->direction.x = vtgi_scale(x, UNIT, length);
    line->direction.y = vtgi_scale(y, UNIT, length);
}

static void offset_point(vtgx_point *to, const vtgx_point *from, int dx, int dy)
{
    to->x = vtgi_add(from->x, dx);
    to->y = vtgi_add(from->y, dy);
}

static void draw_copies(VTGI_CONTEXT, const wide_line *line)
{
    uint8_t steep = line->segment.steep;
    int dot = g->info.dot;
    unsigned cosine = (unsigned)(steep ? line->direction.y : line->direction.x);
    int copies =
        vtgi_scale(steep ? line->width.x : line->width.y, UNIT, (cosine ? cosine : 1) * dot);
    int offset = copies / 2 * dot;
    vtgx_point ends[2];
    uint8_t flip = 0;

    do {
        /* Every other solid copy runs backwards, which saves the pen the way back. */
        offset_point(ends + flip, line->ends, steep ? offset : 0, steep ? 0 : offset);
        offset_point(ends + !flip, line->ends + 1, steep ? offset : 0, steep ? 0 : offset);
        g->core.phase = line->phase;
        vtgi_thin_line(g, ends, 0);
        flip = !flip && !g->core.dashed;
        offset -= dot;
    } while (--copies > 0);
}

static void draw_polygon(VTGI_CONTEXT, const wide_line *line)
{
    int dx = vtgi_scale((line->width.x - 1) * line->segment.step_y, line->direction.y, UNIT);
    int dy = vtgi_scale((1 - line->width.y) * line->segment.step_x, line->direction.x, UNIT);
    vtgx_point corners[4];
    vtgi_path path;

    offset_point(corners, line->ends, vtgi_scale(dx, 1, 2), vtgi_scale(dy, 1, 2));
    offset_point(corners + 1, line->ends + 1, vtgi_scale(dx, 1, 2), vtgi_scale(dy, 1, 2));
    offset_point(corners + 2, corners + 1, -dx, -dy);
    offset_point(corners + 3, corners, -dx, -dy);
    vtgi_path_init(g, &path, corners, 4);
    path.in_pixels = 1;
    vtgi_fill_path(g, &path, NULL);
}

static void draw_end(VTGI_CONTEXT, const wide_line *line, const vtgx_point *end)
{
    vtgx_oval disc;
    vtgx_box box;

    disc.radius_x = (line->width.x - 1) / 2;
    disc.radius_y = (line->width.y - 1) / 2;
    if (line->square) {
        box.x0 = vtgi_add(end->x, -disc.radius_x);
        box.y0 = vtgi_add(end->y, -disc.radius_y);
        box.x1 = vtgi_add(end->x, line->width.x / 2);
        box.y1 = vtgi_add(end->y, line->width.y / 2);
        vtgi_fill(g, &box, NULL);
    } else if (g->core.line_width > 2) {
        disc.x = end->x;
        disc.y = end->y;
        disc.sweep = VTGI_FULL_TURN;
        disc.pattern = NULL;
        disc.filled = 1;
        vtgi_oval_rows(g, &disc);
    }
}

static void paint_wide_line(VTGI_CONTEXT, const void *figure)
{
    const wide_line *line = (const wide_line *)figure;

    if (g->core.dashed || !line->segment.minor || g->core.line_width <= WIDEST_WITHOUT_POLYGON)
        draw_copies(g, line);
    else
        draw_polygon(g, line);
    if (!g->core.dashed) {
        draw_end(g, line, line->ends);
        draw_end(g, line, line->ends + 1);
    }
}

static void draw_wide_line(VTGI_CONTEXT, const vtgx_point *ends, uint8_t square)
{
    wide_line line;

    line.ends = ends;
    line.square = square;
    line.phase = g->core.phase;
    line.width.x = g->core.line_width * g->info.dot;
    line.width.y = vtgi_upright(g, line.width.x);
    if (!line.width.y)
        line.width.y = 1;
    vtgi_segment_init(&line.segment, ends);
    find_direction(g, &line);
    vtgi_paint_once(g, paint_wide_line, &line);
    g->core.phase = line.phase + line.segment.major;
}

void vtgx_line_width(VTGI_CONTEXT, int dots)
{
    VTGI_ENTER();
    if (dots < 1 || dots > 255) {
        vtgi_bad_argument(g, "line width not in 1-255");
        return;
    }
    g->core.line_width = (uint8_t)dots;
    g->core.wide = dots > 1 ? draw_wide_line : NULL;
}
