/* Bitmaps and the cell font, a dot at a time. */
#include "core/driver/characters.h"
#include "ef9365/chip.h"

VTGI_HOT;

int vtgi_ef_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits)
{
    if (!vtgi_ef_begin(g, EF_SOLID))
        return 0;
    vtgi_ef_dots_across(g, at, bits);
    return 1;
}

int vtgi_ef_glyph(VTGI_CONTEXT, int x, int y, const uint8_t *columns)
{
    VTGI_LOCAL vtgx_point at;
    VTGI_LOCAL uint8_t column;

    if (g->text.width != VTGI_CELL_WIDTH || g->text.height != VTGI_CELL_HEIGHT || g->text.angle ||
        g->text.slanted || !vtgi_ef_begin(g, EF_SOLID))
        return 0;
    at.x = x;
    at.y = y;
    for (column = 0; column != VTGI_GLYPH_COLUMNS; ++column, ++at.x)
        vtgi_ef_dots_up(g, &at, columns[column]);
    return 1;
}
