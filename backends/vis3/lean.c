/* The lean driver: solid lines only, so the pattern stays as start-up left it. */
#include "chip.h"

static int draw_solid_line(vtgx *g, const vtgx_segment *segment)
{
    vtgi_vis3_figure figure;

    if (segment->dash != VTGX_DASH_SOLID || !vtgi_vis3_line_figure(&figure, segment))
        return 0;
    vtgi_vis3_draw(g, &figure);
    return 1;
}

static const vtgx_driver lean_driver = {VTGX_DRIVER_VERSION,
                                        vtgi_vis3_clear,
                                        NULL,
                                        NULL,
                                        draw_solid_line,
                                        vtgi_vis3_flush,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        NULL,
                                        vtgi_vis3_get_palette};

void vtgx_vis3_init_lean(vtgx *g, vtgx_vis3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    vtgx_init(g, &lean_driver, &vtgi_vis3_info, board, link);
    vtgi_vis3_start(g, board, base, flags);
}
