/* The page, its lines and its rectangles. */
#include "tek/host/painter.h"

#include <stdlib.h>
#include <string.h>

#include "host/path/path.h"

static void fit_page(vtgi_tek_painter *painter)
{
    const vtgx_info *info = &painter->g->info;
    int64_t across = (int64_t)info->aspect_x * TEK_HEIGHT, up = (int64_t)info->aspect_y * TEK_WIDTH;
    painter->size = (vtgx_point){info->width, info->height};
    if (info->width * across > info->height * up)
        painter->size.x = (int)((info->height * up + across - 1) / across);
    else
        painter->size.y = (int)((info->width * across + up - 1) / up);
    painter->origin.x = (info->width - painter->size.x) / 2;
    painter->origin.y = (info->height - painter->size.y) / 2;
}

static void reset_context(vtgx *g)
{
    vtgx_reset_window(g);
    vtgx_reset_clip(g);
    vtgx_mode(g, VTGX_MODE_SET);
    vtgx_color(g, 1);
    vtgx_dash(g, VTGX_DASH_SOLID);
    vtgx_line_width(g, 1);
    vtgx_pattern(g, NULL);
    vtgx_cell_font(g, 0, 0);
    vtgx_text_angle(g, 0);
    vtgx_text_slant(g, 0);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
}

void vtgi_tek_painter_init(vtgi_tek_painter *painter, vtgx *g)
{
    memset(painter, 0, sizeof *painter);
    painter->g = g;
    painter->on_tektronix = !strncmp(g->info.name, "tek401", strlen("tek401"));
    painter->keeps_outlines = vtgi_outline_hooks(g) != NULL;
    painter->highest_color = 1;
    painter->ink = (vtgi_tek_ink){.color = 1, .width = 1, .dash = VTGX_DASH_SOLID};
    painter->font.size = -1;
    fit_page(painter);
    reset_context(g);
    vtgx_clip(g, 0, 0, g->info.width - 1, painter->origin.y + painter->size.y - 1);
}

static bool holds_lines_back(const vtgi_tek_painter *painter)
{
    return painter->ink.dash == VTGX_DASH_SOLID || painter->keeps_outlines;
}

static void stroke_trail(const vtgi_tek_painter *painter)
{
    vtgx_real page;
    vtgx_path path = {0};
    vtgx_real_init(&page, painter->g);
    vtgx_real_viewport(&page, painter->origin.x, painter->origin.y,
                       painter->origin.x + painter->size.x - 1,
                       painter->origin.y + painter->size.y - 1);
    vtgx_real_window(&page, 0, 0, TEK_WIDTH - TEK_DOT, TEK_HEIGHT - TEK_DOT);
    for (int i = 0; i < painter->count; i++)
        vtgx_path_line_to(&path, painter->trail[i].x, painter->trail[i].y);
    if (painter->count == 1)
        vtgx_path_line_to(&path, painter->trail->x + 0.1, painter->trail->y);
    vtgx_real_stroke_path(&page, &path);
    vtgi_path_release(&path);
}

void vtgi_tek_flush_lines(vtgi_tek_painter *painter)
{
    if (!painter->count || !holds_lines_back(painter))
        return;
    if (painter->keeps_outlines)
        stroke_trail(painter);
    else
        vtgx_polyline(painter->g, painter->trail, painter->count);
    painter->count = 0;
}

void vtgi_tek_painter_flush(vtgi_tek_painter *painter)
{
    vtgi_tek_flush_points(painter);
    vtgi_tek_flush_lines(painter);
}

void vtgi_tek_painter_release(vtgi_tek_painter *painter)
{
    free(painter->plate);
    painter->plate = NULL;
}

void vtgi_tek_painter_finish(vtgi_tek_painter *painter)
{
    vtgi_tek_painter_flush(painter);
    reset_context(painter->g);
}

static bool same_point(vtgx_point a, vtgx_point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Level and upright lines that run on the same way are one line, pixel for pixel. */
static bool runs_on(vtgx_point first, vtgx_point joint, vtgx_point next)
{
    if (first.y == joint.y && joint.y == next.y)
        return (first.x < joint.x) == (joint.x < next.x);
    return first.x == joint.x && joint.x == next.x && (first.y < joint.y) == (joint.y < next.y);
}

static void add_solid_line(vtgi_tek_painter *painter, vtgx_point from, vtgx_point to)
{
    vtgx_point *trail = painter->trail;
    if (!painter->count || painter->count == TEK_TRAIL_POINTS ||
        !same_point(trail[painter->count - 1], from)) {
        vtgi_tek_flush_lines(painter);
        trail[painter->count++] = from;
    }
    if (same_point(from, to))
        return;
    if (painter->count < 2 || !runs_on(trail[painter->count - 2], from, to))
        painter->count++;
    trail[painter->count - 1] = to;
}

/* The pen keeps dashes running for a trail of any length. */
static void add_dashed_line(vtgi_tek_painter *painter, vtgx_point from, vtgx_point to)
{
    if (!painter->count || !same_point(painter->trail[0], from))
        vtgx_move_to(painter->g, from.x, from.y);
    else if (same_point(from, to))
        return;
    vtgx_line_to(painter->g, to.x, to.y);
    painter->trail[0] = to;
    painter->count = 1;
}

static void paint_line(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder)
{
    vtgx_point from = vtgi_tek_to_pixels(painter, decoder->from.x, decoder->from.y);
    vtgx_point to = vtgi_tek_to_pixels(painter, decoder->beam.x, decoder->beam.y);
    if (painter->keeps_outlines)
        add_solid_line(painter, decoder->from, decoder->beam);
    else if (holds_lines_back(painter))
        add_solid_line(painter, from, to);
    else
        add_dashed_line(painter, from, to);
}

/* The nearest of our patterns to each of Kermit's. */
static void choose_pattern(vtgx *g, int number)
{
    enum {
        HALF_GRAY = 2,
        FIRST_HATCH,
        HATCHES = 6,
        SPARSE = 10
    };
    static const vtgx_hatch_kind hatches[HATCHES] = {VTGX_HATCH_FALLING,       VTGX_HATCH_RISING,
                                                     VTGX_HATCH_HORIZONTAL,    VTGX_HATCH_VERTICAL,
                                                     VTGX_HATCH_DIAGONAL_GRID, VTGX_HATCH_GRID};
    if (number < HALF_GRAY)
        vtgx_pattern(g, NULL);
    else if (number >= FIRST_HATCH && number < FIRST_HATCH + HATCHES)
        vtgx_hatch(g, hatches[number - FIRST_HATCH]);
    else
        vtgx_gray(g, number == SPARSE ? 32 : 128);
}

static void paint_rectangle(vtgi_tek_painter *painter, const vtgi_tek_rectangle *rectangle)
{
    vtgx_point low = vtgi_tek_to_pixels(painter, rectangle->box.x0, rectangle->box.y0);
    vtgx_point high = vtgi_tek_to_pixels(painter, rectangle->box.x1, rectangle->box.y1);
    if (rectangle->filled) {
        choose_pattern(painter->g, rectangle->pattern);
        vtgx_fill_rect(painter->g, low.x, low.y, high.x, high.y);
    }
    if (rectangle->framed)
        vtgx_rect(painter->g, low.x, low.y, high.x, high.y);
}

static void paint_mark(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder,
                       vtgi_tek_event event)
{
    if (!painter->page_begun) {
        painter->page_begun = true;
        vtgi_tek_set_background(painter, decoder->look.background);
    }
    if (event == TEK_EVENT_POINT) {
        vtgi_tek_paint_point(painter, decoder);
        return;
    }
    if (!vtgi_tek_take_ink(painter, decoder, event))
        return;
    if (event == TEK_EVENT_DRAW) {
        paint_line(painter, decoder);
        return;
    }
    vtgi_tek_flush_lines(painter);
    if (event == TEK_EVENT_CHARACTER)
        vtgi_tek_paint_character(painter, decoder);
    else
        paint_rectangle(painter, &decoder->rectangle);
}

void vtgi_tek_paint(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder,
                    vtgi_tek_event event)
{
    if (event == TEK_EVENT_DRAW && painter->ink_suits_lines) {
        paint_line(painter, decoder);
    } else if (event == TEK_EVENT_MOVE) {
        if (!holds_lines_back(painter))
            painter->count = 0;
    } else if (event == TEK_EVENT_LOOK) {
        if (decoder->look.color != painter->spot_look.color ||
            decoder->look.dim != painter->spot_look.dim ||
            decoder->look.write_mode != painter->spot_look.write_mode)
            vtgi_tek_flush_points(painter);
        painter->ink_suits_lines = false;
    } else if (event == TEK_EVENT_ERASE) {
        vtgi_tek_painter_flush(painter);
        painter->count = 0;
        painter->page_begun = painter->ink_suits_lines = false;
    } else if (vtgi_tek_leaves_mark(decoder, event)) {
        paint_mark(painter, decoder, event);
    }
}
