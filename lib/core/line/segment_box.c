#include "core/line/line.h"
#include "core/math/box.h"

VTGI_HOT;

void vtgi_segment_box(const vtgx_segment *segment, vtgx_box *box)
{
    VTGI_COPY_CORNERS(box, segment);
    vtgi_box_order(box);
}
