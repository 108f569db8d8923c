#include "bench.h"

static void line_wide(void)
{
    vtgx_line_width(g, 3);
    EACH vtgx_line(g, x, y, x + 100, y + 60);
}

static void line_fat(void)
{
    vtgx_line_width(g, 9);
    EACH vtgx_line(g, x, y, x + 100, y + 60);
}

void (*const cases[])(void) = {line_wide, line_fat};
