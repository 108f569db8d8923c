/* Getters for how figures are drawn. */
#include <vintgfx/state.h>

int vtgx_get_color(const vtgx *g)
{
    return g->core.color;
}

vtgx_write_mode vtgx_get_mode(const vtgx *g)
{
    return (vtgx_write_mode)g->core.mode;
}

unsigned vtgx_get_dash(const vtgx *g)
{
    return g->core.dashed ? g->core.dash : VTGX_DASH_SOLID;
}

int vtgx_get_line_width(const vtgx *g)
{
    return g->core.line_width ? g->core.line_width : 1;
}

int vtgx_get_exact(const vtgx *g)
{
    return g->exact;
}

const uint8_t *vtgx_get_pattern(const vtgx *g)
{
    return g->core.patterned ? g->core.pattern : NULL;
}
