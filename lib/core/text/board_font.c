/* The board's own font. The cell font stands in where the board declines or would have to clip. */
#include "core/text/text.h"

static void draw_character(VTGI_CONTEXT, const vtgi_character *character)
{
    const vtgx_point *at = &character->at;
    uint8_t mode = g->mode;

    if (vtgi_cell_visible(g, at) && g->driver->character(g, at->x, at->y, character->code))
        return;
    if (mode == VTGX_MODE_REPLACE)
        vtgi_erase_cell(g, character);
    vtgi_cell_dots(g, character);
    g->mode = mode;
}

void vtgx_board_font(VTGI_CONTEXT, int width, int height)
{
    vtgx_point size;

    VTGI_ENTER();
    if (!g->driver->character || g->core.finished) {
        vtgx_cell_font(g, width, height);
        return;
    }
    size.x = width;
    size.y = height;
    if (!vtgi_font_size(g, &size))
        return;
    g->driver->font(g, &size);
    g->text.width = size.x;
    g->text.height = size.y;
    g->core.font = draw_character;
    g->core.board_font = 1;
    VTGI_PUBLISH();
}
