/* Choosing a font's size; and the cell font, which is the one chosen when no other is. */
#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "core/window/window.h"

#define LARGEST_SCALE 255

uint8_t vtgi_font_size(VTGI_CONTEXT, vtgx_point *size)
{
    VTGI_LOCAL vtgx_point wanted, pixels;

    pixels.x = wanted.x = size->x;
    pixels.y = wanted.y = size->y;
    if ((wanted.x | wanted.y) < 0) {
        vtgi_bad_argument(g, "negative font size");
        return 0;
    }
    vtgi_map_size(g, &pixels);
    if (wanted.x && !pixels.x)
        ++pixels.x;
    if (wanted.y && !pixels.y)
        ++pixels.y;
    *size = pixels;
    g->core.board_font = 0;
    VTGI_DROP_TYPESETTER(g);
    return 1;
}

#if VTGI_SMALL_MACHINE
#define nearest_scale(g, ...) nearest_scale(__VA_ARGS__)
#endif

/* The pixels across a dot, if `dots` of them are to make `pixels`. */
static int nearest_scale(const VTGI_CONTEXT, int pixels, unsigned dots)
{
    int scale = vtgi_scale(pixels, 1, dots * g->info.dot);

    if (scale > LARGEST_SCALE)
        scale = LARGEST_SCALE;
    return (scale ? scale : 1) * g->info.dot;
}

void vtgx_cell_font(VTGI_CONTEXT, int width, int height)
{
    VTGI_LOCAL vtgx_point size;

    VTGI_ENTER();
    size.x = width;
    size.y = height;
    if (!vtgi_font_size(g, &size))
        return;
    size.y = nearest_scale(g, size.y, VTGI_CELL_HEIGHT);
    size.x = size.x ? nearest_scale(g, size.x, VTGI_CELL_WIDTH) : size.y;
    g->text.width = size.x * VTGI_CELL_WIDTH;
    g->text.height = size.y * VTGI_CELL_HEIGHT;
    g->core.font = NULL;
    VTGI_PUBLISH();
}
