/* Paths and their attributes, clip boxes, patterns and blocks of pixels. */
#include <stdlib.h>
#include <string.h>

#include "svg/host/writer.h"

enum {
    LONGEST_PATH = 4000, /* bytes, after which a path that could go on is ended */
    DASH_BITS = 16,
    TILE = 8,
    LEAST_PNG = 1024 /* pixels */
};

void vtgi_svg_restart(svg_writer *w)
{
    int width = w->image.width, height = w->image.height;
    w->size = 0;
    w->in_path = false;
    w->run.count = w->clip_count = w->tile_count = 0;
    vtgi_svg_print(w,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                   "xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%d\" height=\"%d\" "
                   "viewBox=\"-0.5 -0.5 %d %d\" fill=\"none\" stroke-linecap=\"square\" "
                   "stroke-linejoin=\"round\">\n",
                   width, height, width, height);
    if (!w->transparent)
        vtgi_svg_print(w, "<rect x=\"-0.5\" y=\"-0.5\" width=\"%d\" height=\"%d\" fill=\"%c\"/>\n",
                       width, height, 0);
}

static void end_path(svg_writer *w)
{
    if (w->in_path)
        vtgi_svg_print(w, "\"/>\n");
    w->in_path = false;
}

void vtgi_svg_end_element(svg_writer *w)
{
    end_path(w);
    vtgi_svg_end_run(w);
}

static void print_rectangle(svg_writer *w, const vtgx_box *box)
{
    vtgi_svg_print(w, "x=\"%x\" y=\"%y\" width=\"%d\" height=\"%d\"", box->x0 - 0.5, box->y1 + 0.5,
                   box->x1 - box->x0 + 1, box->y1 - box->y0 + 1);
}

static int define_clip(svg_writer *w)
{
    const vtgx_box *clip = &w->g->clip;
    if (!clip->x0 && !clip->y0 && clip->x1 == w->image.width - 1 && clip->y1 == w->image.height - 1)
        return 0;
    if (!w->clip_count || memcmp(clip, &w->clip, sizeof *clip) != 0) {
        vtgi_svg_end_element(w);
        w->clip = *clip;
        vtgi_svg_print(w, "<clipPath id=\"clip%d\"><rect ", ++w->clip_count);
        print_rectangle(w, clip);
        vtgi_svg_print(w, "/></clipPath>\n");
    }
    return w->clip_count;
}

static int define_tile(svg_writer *w, const uint8_t *rows, uint8_t color)
{
    svg_tile tile = {.color = color};
    memcpy(tile.rows, rows, sizeof tile.rows);
    for (int i = w->tile_count; i--;)
        if (!memcmp(&w->tiles[i], &tile, sizeof tile))
            return i + 1;
    svg_tile *more = realloc(w->tiles, (w->tile_count + 1U) * sizeof tile);
    w->out_of_memory |= !more;
    if (!more)
        return 0;
    w->tiles = more;
    w->tiles[w->tile_count++] = tile;
    vtgi_svg_end_element(w);
    vtgi_svg_print(w,
                   "<pattern id=\"tile%d\" x=\"-0.5\" y=\"%y\" width=\"8\" height=\"8\" "
                   "patternUnits=\"userSpaceOnUse\"><path fill=\"%c\" d=\"",
                   w->tile_count, TILE - 0.5, color);
    for (int i = 0; i < TILE * TILE; i++)
        if (rows[i / TILE] & 0x80 >> i % TILE)
            vtgi_svg_print(w, "M%d %dh1v1h-1z", i % TILE, i / TILE);
    vtgi_svg_print(w, "\"/></pattern>\n");
    return w->tile_count;
}

static uint8_t ink_of(const vtgx *g)
{
    return g->mode == VTGX_MODE_ERASE ? 0 : g->color;
}

svg_look vtgi_svg_fill_look(svg_writer *w, const uint8_t *pattern, bool clipped)
{
    svg_look look = {.filled = true, .color = ink_of(w->g), .dash = VTGX_DASH_SOLID};
    look.pattern = pattern ? define_tile(w, pattern, look.color) : 0;
    look.clip = clipped ? define_clip(w) : 0;
    return look;
}

svg_look vtgi_svg_line_look(svg_writer *w, int width, unsigned dash, bool clipped)
{
    return (svg_look){.round = width > 1,
                      .color = ink_of(w->g),
                      .width = width,
                      .dash = dash,
                      .dash_step = 1,
                      .clip = clipped ? define_clip(w) : 0};
}

/* The list begins with a dash and ends with a gap, either of which may have no length. */
static void print_dashes(svg_writer *w, const svg_look *look)
{
    bool inked = true;
    int length = 0;
    vtgi_svg_print(w, " stroke-linecap=\"butt\" stroke-dashoffset=\"%f\" stroke-dasharray=\"",
                   look->dash_offset * look->dash_step);
    for (int bit = DASH_BITS - 1; bit >= 0; bit--, length++) {
        if ((look->dash >> bit & 1) != inked) {
            vtgi_svg_print(w, "%f ", length * look->dash_step);
            inked = !inked;
            length = 0;
        }
    }
    vtgi_svg_print(w, inked ? "%f 0\"" : "%f\"", length * look->dash_step);
}

static void print_paint(svg_writer *w, const svg_look *look, const char *name)
{
    vtgi_svg_print(w, name);
    if (look->pattern)
        vtgi_svg_print(w, "=\"url(#tile%d)\"", look->pattern);
    else
        vtgi_svg_print(w, "=\"%c\"", look->color);
}

static bool can_share(const svg_look *a, const svg_look *b)
{
    return a->filled == b->filled && a->round == b->round && a->color == b->color &&
           a->width == b->width && a->pattern == b->pattern && a->clip == b->clip &&
           a->dash == VTGX_DASH_SOLID && b->dash == VTGX_DASH_SOLID;
}

void vtgi_svg_begin_path(svg_writer *w, const svg_look *look, bool alone)
{
    if (w->run.count && !w->run.unseen)
        vtgi_svg_end_element(w);
    if (w->in_path && !alone && can_share(&w->look, look) && w->size - w->path_start < LONGEST_PATH)
        return;
    end_path(w);
    vtgi_svg_print(w, "<path");
    if (look->filled)
        print_paint(w, look, " fill");
    if (look->even_odd)
        vtgi_svg_print(w, " fill-rule=\"evenodd\"");
    if (look->width)
        print_paint(w, look, " stroke");
    if (look->width > 1)
        vtgi_svg_print(w, " stroke-width=\"%d\"", look->width);
    if (look->dash != VTGX_DASH_SOLID)
        print_dashes(w, look);
    else if (look->round)
        vtgi_svg_print(w, " stroke-linecap=\"round\"");
    if (look->clip)
        vtgi_svg_print(w, " clip-path=\"url(#clip%d)\"", look->clip);
    vtgi_svg_print(w, " d=\"");
    w->in_path = true;
    w->look = *look;
    w->look.dash = alone ? 0 : look->dash; /* which nothing can share */
    w->path_start = w->size;
    w->has_pen = false;
}

static bool same_point(vtgx_point a, vtgx_point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Not every viewer draws the ends of a line that has no length. */
void vtgi_svg_add_line(svg_writer *w, const svg_look *look, vtgx_point from, vtgx_point to)
{
    vtgi_svg_begin_path(w, look, false);
    if (!w->has_pen || !same_point(w->pen, from))
        vtgi_svg_print(w, "M%d %y", from.x, (double)from.y);
    vtgi_svg_print(w, same_point(from, to) ? "h0.01" : "L%d %y", to.x, (double)to.y);
    w->pen = to;
    w->has_pen = true;
}

void vtgi_svg_add_box(svg_writer *w, const svg_look *look, const vtgx_box *box)
{
    int width = box->x1 - box->x0 + 1;
    vtgi_svg_begin_path(w, look, false);
    vtgi_svg_print(w, "M%x %yh%dv%dh%dz", box->x0 - 0.5, box->y1 + 0.5, width,
                   box->y1 - box->y0 + 1, -width);
}

static bool add_png(svg_writer *w, const vtgx_box *box)
{
#ifndef VTGI_HAVE_PNG
    return false;
#endif
    if (box->y0 == box->y1 || (box->x1 - box->x0 + 1) * (box->y1 - box->y0 + 1) < LEAST_PNG)
        return false;
    vtgi_svg_end_element(w);
    vtgi_svg_print(w, "<image ");
    print_rectangle(w, box);
    vtgi_svg_print(w, " style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,");
    vtgi_svg_print_pixels(w, box);
    vtgi_svg_print(w, "\"/>\n");
    return true;
}

void vtgi_svg_add_pixels(svg_writer *w, const vtgx_box *box)
{
    svg_look look = {.filled = true, .dash = VTGX_DASH_SOLID};
    if (add_png(w, box))
        return;
    for (int y = box->y1; y >= box->y0; y--) {
        const uint8_t *row = vtgi_raster_pixel(&w->image, 0, y);
        for (int x = box->x0, last; x <= box->x1; x = last + 1) {
            for (last = x; last < box->x1 && row[last + 1] == row[x];)
                last++;
            look.color = row[x];
            vtgi_svg_add_box(w, &look, &(vtgx_box){x, y, last, y});
        }
    }
}
