#include "core/fill/fill.h"
#include "core/window/window.h"

void vtgx_plot(VTGI_CONTEXT, int x, int y)
{
    vtgx_box box;

    VTGI_ENTER();
    vtgi_map_box(g, &box, x, y, x, y);
    vtgi_fill(g, &box, NULL);
}
