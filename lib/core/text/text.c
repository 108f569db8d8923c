/* Aligns a string and hands it to the font. */
#include "core/text/text.h"
#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/window/window.h"

void vtgi_text_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up)
{
    VTGI_LOCAL vtgx_box step;

    step.x0 = step.x1 = along;
    step.y0 = step.y1 = up;
    if (g->text.angle) {
        if (g->core.font) {
            g->core.turn(g, point, along, up);
            return;
        }
        vtgi_turn_dots(g, &step);
    }
    point->x = vtgi_add(point->x, step.x0);
    point->y = vtgi_add(point->y, step.y0);
}

int vtgi_text_width(const VTGI_CONTEXT, const char *text)
{
    VTGI_LOCAL const char *next;
    VTGI_LOCAL int width;

    width = 0;
    for (next = text; next && *next; width = vtgi_add(width, g->text.width))
        vtgi_next_character(&next);
    return width;
}

void vtgi_erase_cells(VTGI_CONTEXT, const vtgx_point *at, int width)
{
    VTGI_LOCAL vtgx_point corners[2];
    VTGI_LOCAL vtgx_box cells;

    g->mode = VTGX_MODE_ERASE;
    if (width && (unsigned)g->text.angle % VTGI_QUARTER_TURN == 0) {
        corners[0].x = corners[1].x = at->x;
        corners[0].y = corners[1].y = at->y;
        vtgi_text_step(g, corners + 1, width - 1, g->text.height - 1);
        VTGI_COPY_CORNERS(&cells, corners);
        vtgi_fill(g, &cells, NULL);
    }
    g->mode = VTGX_MODE_SET;
}

static int aligned(uint8_t alignment, int size)
{
    if (alignment == VTGX_ALIGN_RIGHT)
        return 1 - size;
    return alignment == VTGX_ALIGN_CENTER ? -(size >> 1) : 0;
}

void vtgx_text(VTGI_CONTEXT, int x, int y, const char *text)
{
    VTGI_LOCAL vtgi_label label;
    VTGI_LOCAL int width;
    VTGI_LOCAL uint8_t mode;

    VTGI_ENTER();
    label.text = text;
    if (!label.text) {
        vtgi_bad_argument(g, "no text");
        return;
    }
    vtgi_map_point(g, &label.at, x, y);
#if !VTGI_SMALL_MACHINE
    if (g->core.typesetter) {
        g->core.typesetter->draw(g, &label.at, text);
        return;
    }
#endif
    if (g->text.angle && !g->core.font && (unsigned)g->text.angle % VTGI_EIGHTH_TURN) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "this angle in a dot font");
        return;
    }
    mode = g->mode;
    width = 0;
    if (g->core.align_x || mode == VTGX_MODE_REPLACE)
        width = vtgi_text_width(g, label.text);
    if (g->core.align_x | g->core.align_y)
        vtgi_text_step(g, &label.at, aligned(g->core.align_x, width),
                       aligned(g->core.align_y, g->text.height));
    /* All cells are erased first, because slanted letters reach into the next. */
    if (mode == VTGX_MODE_REPLACE &&
        !(g->core.board_font && vtgi_is_native(g, VTGX_FEATURE_REPLACE)))
        vtgi_erase_cells(g, &label.at, width);
    if (g->core.font)
        g->core.font(g, &label);
    else
        vtgi_dot_label(g, &label);
    g->mode = mode;
}
