/* The lean driver: solid lines only, so the pattern stays as start-up left it. */
#include "chip.h"

static int draw_solid_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VIS3_FIGURE;

    if (segment->dash != VTGX_DASH_SOLID || !vtgi_vis3_segment_figure(figure, segment))
        return 0;
    vtgi_vis3_draw(g, figure);
    return 1;
}

/* clang-format off */
static const vtgx_driver lean_driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_vis3_clear,
    /* point */       NULL,
    /* box */         NULL,
    /* line */        draw_solid_line,
    /* flush */       vtgi_vis3_flush,
    /* close */       NULL,
    /* path */        NULL,
    /* frame */       NULL,
    /* triangle */    NULL,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        NULL,
    /* character */   NULL,
    /* write */       NULL,
    /* read */        NULL,
    /* set_palette */ NULL,
    /* get_palette */ vtgi_vis3_get_palette
};
/* clang-format on */

void vtgx_vis3_init_lean(VTGI_CONTEXT, vtgx_vis3 *board, vtgx_link *link, unsigned base,
                         unsigned flags)
{
    vtgi_vis3_start(VTGI_CALLER, &lean_driver, board, link, VTGI_PAIR(base, flags));
}
