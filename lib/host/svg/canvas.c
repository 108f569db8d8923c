/* Puts the page on the device, and starts the walk that draws. */
#include "host/svg/canvas.h"

#include <math.h>
#include <vintgfx/driver.h>
#include <vintgfx/state.h>

#include "core/math/box.h"
#include "host/image/source.h"
#include "host/path/path.h"

/* The page's edges lie just inside the outer edges of its pixels, so that a frame is drawn. */
#define EDGE 0.49

bool vtgi_svg_show(svg_canvas *c, const svg_scope *scope, const svg_box *box, double margin)
{
    svg_box wider = {box->x0 - margin, box->y0 - margin, box->x1 + margin, box->y1 + margin};
    svg_box seen = vtgi_svg_intersect(&wider, &scope->clip);
    vtgx_point a, b;
    if (vtgx_error(c->g))
        vtgi_svg_stop(&c->walk, vtgx_error(c->g), NULL);
    if (c->walk.status || !isfinite(wider.x1 - wider.x0 + wider.y1 - wider.y0) ||
        seen.x0 > seen.x1 || !vtgx_real_pixel(&c->real, scope->clip.x0, scope->clip.y1, &a) ||
        !vtgx_real_pixel(&c->real, scope->clip.x1, scope->clip.y0, &b))
        return false;
    vtgx_box clip = {a.x, a.y, b.x, b.y};
    if (!vtgi_box_cut(&clip, &c->outer_clip))
        return false;
    vtgx_clip(c->g, clip.x0, clip.y0, clip.x1, clip.y1);
    return true;
}

static void reset_state(vtgx *g)
{
    vtgx_reset_window(g);
    vtgx_mode(g, VTGX_MODE_SET);
    vtgx_color(g, 1);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
}

/* Returns the viewport in the painter's plane. */
static svg_box open_plane(svg_canvas *c, const vtgx_box *area)
{
    const vtgx_info *info = vtgx_get_info(c->g);
    c->dot_height = (double)info->aspect_y / info->aspect_x;
    svg_box room = {0, 0, (area->x1 - area->x0 + 1.0) / info->dot,
                    (area->y1 - area->y0 + 1.0) / info->dot * c->dot_height};
    vtgx_real_init(&c->real, c->g);
    vtgx_real_viewport(&c->real, area->x0 - EDGE, area->y0 - EDGE, area->x1 + EDGE,
                       area->y1 + EDGE);
    vtgx_real_window(&c->real, 0, room.y1, room.x1, 0);
    return room;
}

static void draw_page(svg_canvas *c, const vtgx_box *area)
{
    const vtgx_info *info = vtgx_get_info(c->g);
    const svg_box *page = &c->walk.svg->page;
    svg_box room = open_plane(c, area);
    svg_matrix fit = vtgi_svg_fit(page, &room, c->options.fill ? "slice" : "meet");
    svg_box placed = vtgi_svg_map_box(&fit, page), clip = vtgi_svg_intersect(&placed, &room);
    c->page = clip;
    vtgi_svg_choose_inks(c, area->x0 <= 0 && area->y0 <= 0 && area->x1 >= info->width - 1 &&
                                area->y1 >= info->height - 1);
    if (c->lit_paper && vtgi_svg_take_solid_ink(c, (svg_paint){c->paper, 1}))
        vtgx_real_fill_rect(&c->real, clip.x0, clip.y0, clip.x1, clip.y1);
    vtgi_svg_walk(&c->walk, &fit, &clip);
    if (c->walk.cause)
        vtgx_fail(c->g, c->walk.status, c->walk.cause);
}

vtgx_status vtgx_svg_draw(const vtgx_svg *svg, vtgx *g, const vtgx_picture_options *options)
{
    static const svg_painter painter = {.fill = vtgi_svg_fill,
                                        .stroke = vtgi_svg_stroke,
                                        .measure = vtgi_svg_measure,
                                        .write = vtgi_svg_write,
                                        .picture = vtgi_svg_picture};
    svg_canvas c = {.walk = {.svg = svg, .painter = &painter}, .g = g, .shaded = SVG_NO_BOX};
    vtgx_status status = vtgx_svg_error(svg);
    vtgx_state state;
    vtgx_box area;
    if (!svg)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "no SVG");
    else if (status)
        vtgx_fail(g, status,
                  status == VTGX_ERROR_MEMORY ? "out of memory for the SVG" : svg->cause);
    if (options)
        c.options = *options;
    if (vtgx_error(g) || !vtgi_check_picture_options(g, &c.options) || !vtgi_picture_area(g, &area))
        return vtgx_error(g);

    vtgx_save_state(g, &state);
    vtgx_get_clip(g, &c.outer_clip);
    reset_state(g);
    c.is_tube = vtgx_support(g, VTGX_FEATURE_ERASE) == VTGX_ABSENT;
    c.keeps_outlines = vtgi_outline_hooks(g) != NULL;
    draw_page(&c, &area);
    vtgx_restore_state(g, &state);
    return vtgx_error(g);
}

vtgx_status vtgx_draw_svg(vtgx *g, const void *data, size_t size,
                          const vtgx_picture_options *options)
{
    vtgx_svg *svg = vtgx_svg_read(data, size);
    vtgx_status status = vtgx_svg_draw(svg, g, options);
    vtgx_svg_free(svg);
    return status;
}
