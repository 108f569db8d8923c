#include "core/context/state.h"

void vtgx_text_slant(VTGI_CONTEXT, int slanted)
{
    VTGI_ENTER();
    g->text.slanted = slanted != 0;
    VTGI_PUBLISH();
}

void vtgx_text_align(VTGI_CONTEXT, vtgx_alignment horizontal, vtgx_alignment vertical)
{
    VTGI_ENTER();
    if ((unsigned)horizontal > VTGX_ALIGN_RIGHT || (unsigned)vertical > VTGX_ALIGN_TOP) {
        vtgi_bad_argument(g, "unknown alignment");
        return;
    }
    g->core.align_x = (uint8_t)horizontal;
    g->core.align_y = (uint8_t)vertical;
}
