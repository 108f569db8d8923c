/* The first walk, which draws nothing. It finds the page, its paper and the colours on it. */
#include <math.h>
#include <string.h>

#include "host/image/image_rgb.h"
#include "host/path/path.h"
#include "host/svg/canvas.h"

#define USUAL_LETTER_WIDTH 0.55

enum {
    PALE = 224
};

typedef struct survey {
    svg_walk walk;
    svg_box bounds;
    bool has_size, painted;
} survey;

static void note_box(svg_walk *w, const svg_box *box, double margin)
{
    survey *s = (survey *)w;
    vtgi_svg_extend(&s->bounds, (vtgx_real_point){box->x0 - margin, box->y0 - margin});
    vtgi_svg_extend(&s->bounds, (vtgx_real_point){box->x1 + margin, box->y1 + margin});
    s->painted = true;
}

static void note_color(vtgx_svg *svg, vtgx_rgb rgb)
{
    if (svg->color_count == SVG_MAX_COLORS)
        return;
    for (int i = svg->color_count; i--;)
        if (vtgi_color_key(&svg->colors[i]) == vtgi_color_key(&rgb))
            return;
    svg->colors[svg->color_count++] = rgb;
}

/* Graphviz and cairo leave a sliver of the page bare. */
static bool covers_page(const vtgx_path *path, const svg_box *box, const svg_box *page)
{
    svg_box both = vtgi_svg_intersect(box, page);
    return vtgi_svg_is_plain(path) && vtgi_svg_is_upright(path) &&
           both.x1 - both.x0 >= 0.98 * (page->x1 - page->x0) &&
           both.y1 - both.y0 >= 0.98 * (page->y1 - page->y0);
}

static void fill(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint)
{
    survey *s = (survey *)w;
    svg_box whole = vtgi_svg_path_bounds(path), box = vtgi_svg_intersect(&whole, &scope->clip);
    if (!s->painted && s->has_size && paint.alpha >= 1 && covers_page(path, &box, &w->svg->page)) {
        w->surveyed->paper = paint.rgb;
        w->surveyed->paints_paper = true;
    } else {
        note_color(w->surveyed, paint.rgb);
    }
    note_box(w, &whole, 0);
}

static void stroke(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint)
{
    svg_box box = vtgi_svg_path_bounds(path);
    note_color(w->surveyed, paint.rgb);
    note_box(w, &box, scope->style.width * vtgi_svg_scale(&scope->matrix));
}

static double measure(svg_walk *w, const svg_scope *scope, const svg_label *label)
{
    (void)w, (void)scope;
    return USUAL_LETTER_WIDTH * label->size * (double)strlen(label->text);
}

static void write_label(svg_walk *w, const svg_scope *scope, const svg_label *label)
{
    svg_box box = {label->at.x, label->at.y - label->size, label->at.x + measure(w, scope, label),
                   label->at.y + label->size / 4};
    box = vtgi_svg_map_box(&scope->matrix, &box);
    w->surveyed->has_pale_text |= vtgi_ink(&label->paint.rgb) <= 255 - PALE;
    note_color(w->surveyed, label->paint.rgb);
    note_box(w, &box, 0);
}

static void picture(svg_walk *w, const svg_scope *scope, const svg_box *box, const char *base64)
{
    svg_box mapped = vtgi_svg_map_box(&scope->matrix, box);
    if (!vtgi_svg_is_picture(base64)) {
        vtgi_svg_note(w, "embedded pictures other than PNG and JPEG are left out", NULL);
        return;
    }
    if (vtgi_svg_orientation(&scope->matrix) < 0)
        vtgi_svg_note(w, "a tilted picture is drawn upright", NULL);
    w->surveyed->has_pictures = true;
    note_box(w, &mapped, 0);
}

/* Paper is white, unless the drawing has nothing but pale inks and so was meant for a dark one. */
static void choose_paper(vtgx_svg *svg)
{
    const char *values[SVG_NAME_COUNT];
    double alpha;
    vtgi_svg_cascade(svg->root, values);
    const char *background = values[values[SVG_BACKGROUND] ? SVG_BACKGROUND : SVG_BACKGROUND_COLOR];
    if (background && vtgi_svg_color(background, &svg->paper, &alpha) && alpha > 0)
        return;
    bool all_pale = svg->color_count && !svg->has_pictures;
    for (int i = 0; i < svg->color_count; i++)
        all_pale &= vtgi_ink(&svg->colors[i]) <= 255 - PALE;
    svg->paper = all_pale ? (vtgx_rgb){0, 0, 0} : (vtgx_rgb){255, 255, 255};
}

void vtgi_svg_survey(vtgx_svg *svg)
{
    static const svg_painter painter = {.fill = fill,
                                        .stroke = stroke,
                                        .measure = measure,
                                        .write = write_label,
                                        .picture = picture};
    static const svg_box everywhere = {-HUGE_VAL, -HUGE_VAL, HUGE_VAL, HUGE_VAL};
    survey s = {.walk = {.svg = svg, .surveyed = svg, .painter = &painter}, .bounds = SVG_NO_BOX};
    vtgx_real_point size;
    if (svg->status)
        return;
    s.has_size = vtgi_svg_page_size(svg->root, &size);
    svg->page = (svg_box){0, 0, size.x, size.y};
    vtgi_svg_walk(&s.walk, &SVG_IDENTITY, &everywhere);
    if (s.walk.status)
        vtgi_svg_fail(svg, s.walk.status, s.walk.cause);
    if (!s.painted)
        vtgi_svg_warn(svg, "the drawing is blank", NULL);
    if (!s.has_size && s.bounds.x1 > s.bounds.x0 && s.bounds.y1 > s.bounds.y0)
        svg->page = s.bounds;
    if (!svg->paints_paper)
        choose_paper(svg);
}
