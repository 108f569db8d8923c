/* The stroke font: text made of lines, at any size and angle. */
#include "core/line/invert.h"
#include "core/text/text.h"
#include "core/window/window.h"

#define DEFAULT_HEIGHT 16 /* dots: one to a row of the grid */

static void draw_label(VTGI_CONTEXT, const vtgi_label *label)
{
    void (*dashed)(vtgx *, const vtgx_segment *) = g->core.dashed;

    g->core.dashed = NULL;
    vtgi_paint_once(g, vtgi_paint_stroke_label, label);
    g->core.dashed = dashed;
}

void vtgx_stroke_font(VTGI_CONTEXT, int width, int height)
{
    VTGI_LOCAL vtgx_point size;

    VTGI_ENTER();
    size.x = width;
    size.y = height;
    if (!vtgi_font_size(g, &size))
        return;
    if (!size.y)
        size.y = DEFAULT_HEIGHT * g->info.dot;
    if (!size.x)
        size.x = vtgi_level(g, size.y - (size.y >> 2));
    if (!size.x)
        size.x = 1;
    g->text.width = size.x;
    g->text.height = size.y;
    g->core.font = draw_label;
    VTGI_PUBLISH();
}
