/* The chip's own characters: one write each, in 256 sizes, upright or tilted, across or up. */
#include "ef9365/chip.h"

VTGI_HOT;

int vtgi_ef_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    VTGI_LOCAL uint8_t style, code;

    style = g->text.slanted ? EF_TILTED : 0;
    if (g->text.angle == VTGX_DEGREES(90))
        style |= EF_VERTICAL;
    else if (g->text.angle)
        return 0;
    code = (uint8_t)*codes;
    if (!EF_HAS_CODE(code) || !vtgi_ef_begin(g, style))
        return 0;
    vtgi_ef_set_size(g, VTGI_PAIR(vtgi_ef_nearest_scale(g->text.width, EF_CELL_WIDTH),
                                  (uint8_t)g->text.height / EF_CELL_HEIGHT));
    vtgi_ef_move(g, at);
    count = vtgi_ef_send_codes(g, codes, count);
#if !VTGI_SMALL_MACHINE
    *(g->text.angle ? &CHIP->at.y : &CHIP->at.x) += count * g->text.width;
#endif
    return count;
}
