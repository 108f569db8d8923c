/* Getters for how text is drawn. */
#include <vintgfx/state.h>

#include "core/context/host_state.h"

vtgx_font_kind vtgx_get_font(const VTGI_CONTEXT, vtgx_text_style *style)
{
    VTGI_ENTER();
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

void vtgx_get_text_align(const VTGI_CONTEXT, vtgx_alignment *horizontal, vtgx_alignment *vertical)
{
    VTGI_ENTER();
    if (horizontal)
        *horizontal = (vtgx_alignment)g->core.align_x;
    if (vertical)
        *vertical = (vtgx_alignment)g->core.align_y;
}
