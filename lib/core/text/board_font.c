/* Choosing the board's own font. */
#include "core/text/text.h"

void vtgx_board_font(VTGI_CONTEXT, int width, int height)
{
    VTGI_LOCAL vtgx_point size;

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
    g->core.font = NULL;
    g->core.board_font = 1;
    VTGI_PUBLISH();
}
