/* Getters for how text is drawn. */
#include <vintgfx/state.h>

#include "core/context/host_state.h"

vtgx_font_kind vtgx_get_font(const vtgx *g, vtgx_text_style *style)
{
    if (style)
        *style = g->text;
#if !VTGI_SMALL_MACHINE
    if (g->core.typesetter)
        return VTGX_FONT_PROPORTIONAL;
#endif
    if (g->core.board_font)
        return VTGX_FONT_BOARD;
    return g->core.font ? VTGX_FONT_STROKE : VTGX_FONT_CELL;
}

void vtgx_get_text_align(const vtgx *g, vtgx_alignment *horizontal, vtgx_alignment *vertical)
{
    *horizontal = (vtgx_alignment)g->core.align_x;
    *vertical = (vtgx_alignment)g->core.align_y;
}
