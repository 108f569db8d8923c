/* Choosing a font's size; and the cell font, which is the one chosen when no other is. */
#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "core/window/window.h"

#define LARGEST_SCALE 255

uint8_t vtgi_font_size(VTGI_CONTEXT, vtgx_point *size)
{
    uint8_t has_width = size->x != 0;
    uint8_t has_height = size->y != 0;

    if ((size->x | size->y) < 0) {
        vtgi_bad_argument(g, "negative font size");
        return 0;
    }
    vtgi_map_size(g, size);
    if (!size->x)
        size->x = has_width;
    if (!size->y)
        size->y = has_height;
    g->core.board_font = 0;
    VTGI_DROP_TYPESETTER(g);
    return 1;
}

static int nearest_scale(const VTGI_CONTEXT, int pixels, unsigned dots)
{
    int scale = vtgi_scale(pixels, 1, dots * g->info.dot);

    if (scale > LARGEST_SCALE)
        return LARGEST_SCALE;
    return scale ? scale : 1;
}

void vtgx_cell_font(VTGI_CONTEXT, int width, int height)
{
    vtgx_point size;

    VTGI_ENTER();
    size.x = width;
    size.y = height;
    if (!vtgi_font_size(g, &size))
        return;
    height = nearest_scale(g, size.y, VTGI_CELL_HEIGHT);
    width = size.x ? nearest_scale(g, size.x, VTGI_CELL_WIDTH) : height;
    g->text.width = width * VTGI_CELL_WIDTH * g->info.dot;
    g->text.height = height * VTGI_CELL_HEIGHT * g->info.dot;
    g->core.font = NULL;
    VTGI_PUBLISH();
}
