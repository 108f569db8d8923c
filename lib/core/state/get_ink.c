/* Getters for how figures are drawn. */
#include <vintgfx/state.h>

#include "core/context/current.h"

int vtgx_get_color(const VTGI_CONTEXT)
{
    VTGI_ENTER();
    return g->core.color;
}

vtgx_write_mode vtgx_get_mode(const VTGI_CONTEXT)
{
    VTGI_ENTER();
    return (vtgx_write_mode)g->core.mode;
}

unsigned vtgx_get_dash(const VTGI_CONTEXT)
{
    VTGI_ENTER();
    return g->core.dashed ? g->core.dash : VTGX_DASH_SOLID;
}

int vtgx_get_line_width(const VTGI_CONTEXT)
{
    VTGI_ENTER();
    return g->core.line_width ? g->core.line_width : 1;
}

int vtgx_get_exact(const VTGI_CONTEXT)
{
    VTGI_ENTER();
    return g->exact;
}

const uint8_t *vtgx_get_pattern(const VTGI_CONTEXT)
{
    /* That puts the rows where they stay while another context is drawn on. */
    VTGI_LEAVE();
    return VTGI_CALLER->core.patterned ? VTGI_CALLER->core.pattern : NULL;
}
