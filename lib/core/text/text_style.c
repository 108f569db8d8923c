#include "core/context/state.h"

void vtgx_text_slant(vtgx *g, int slanted)
{
    g->text.slanted = slanted != 0;
}

void vtgx_text_align(vtgx *g, vtgx_alignment horizontal, vtgx_alignment vertical)
{
    if ((unsigned)horizontal > VTGX_ALIGN_RIGHT || (unsigned)vertical > VTGX_ALIGN_TOP) {
        vtgi_bad_argument(g, "unknown alignment");
        return;
    }
    g->core.align_x = (uint8_t)horizontal;
    g->core.align_y = (uint8_t)vertical;
}
