/* The write mode and the line style. */
#include "ef9365/chip.h"

VTGI_HOT;

void vtgi_ef_set_mode(VTGI_CONTEXT, uint8_t mode)
{
    if (mode == CHIP->mode)
        return;
    if (mode == VTGX_MODE_ERASE)
        vtgi_ef_put(g, VTGI_PAIR(EF_CTRL1, EF_DOWN));
    else if (CHIP->mode == VTGX_MODE_ERASE || CHIP->mode == EF_UNKNOWN)
        vtgi_ef_put(g, VTGI_PAIR(EF_CTRL1, EF_DOWN | EF_PEN));
    CHIP->mode = mode;
    if (CHIP->mode_changed)
        CHIP->mode_changed(g);
}

void vtgi_ef_set_style(VTGI_CONTEXT, uint8_t style)
{
    if (style != CHIP->style) {
        CHIP->style = style;
        vtgi_ef_put(g, VTGI_PAIR(EF_CTRL2, style));
    }
}

uint8_t vtgi_ef_begin(VTGI_CONTEXT, uint8_t style)
{
    if (g->mode == VTGX_MODE_INVERT && CHIP->invert)
        return 0;
    if (style != CHIP->style)
        vtgi_ef_set_style(g, style);
    if (g->mode != CHIP->mode)
        vtgi_ef_set_mode(g, g->mode);
    return 1;
}
