#include "core/pixels/block.h"

void vtgi_memory_box(const VTGI_CONTEXT, vtgx_box *box)
{
    box->x0 = 0;
    box->y0 = 0;
    box->x1 = g->info.memory_width - 1;
    box->y1 = g->info.memory_height - 1;
}
