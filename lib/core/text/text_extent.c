#include "core/context/host_state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"

void vtgx_text_extent(VTGI_CONTEXT, const char *text, vtgx_point *size)
{
    const vtgx_box *from = &g->core.viewport;
    const vtgx_box *to = &g->core.window;

    VTGI_ENTER();
    size->x = vtgi_text_width(g, text);
    size->y = g->text.height;
#if !VTGI_SMALL_MACHINE
    if (g->core.typesetter && text)
        g->core.typesetter->measure(g, text, size);
#endif
    if (!g->core.map)
        return;
    size->x = vtgi_scale(size->x, vtgi_distance(to->x0, to->x1), vtgi_distance(from->x0, from->x1));
    size->y = vtgi_scale(size->y, vtgi_distance(to->y0, to->y1), vtgi_distance(from->y0, from->y1));
}
