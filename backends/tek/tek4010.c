/* The 4010: solid vectors and one size of text. Its pixels are dots. */
#include "terminal.h"

static int draw_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_tek *tek = TEK_BOARD(g);

    vtgi_tek_color(tek, g->color);
    if (pattern)
        vtgi_tek_fill_pattern(tek, box, pattern);
    else
        vtgi_tek_fill(tek, box);
    return 1;
}

static int draw_line(vtgx *g, const vtgx_segment *segment)
{
    vtgi_tek_color(TEK_BOARD(g), g->color);
    return vtgi_tek_line(g, segment);
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION, vtgi_tek_clear, NULL, draw_box, draw_line, NULL, vtgi_tek_close_white,
    NULL, NULL, NULL, NULL, NULL, NULL, vtgi_tek_font, vtgi_tek_character, NULL, NULL,
    NULL, NULL, NULL, NULL, NULL, NULL, NULL, vtgi_tek_locate, vtgi_tek_key
};
/* clang-format on */

void vtgx_tek4010_init(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud, unsigned flags)
{
    vtgx_init(g, &driver, &vtgi_tek4010_info, board, link);
    vtgi_tek_declare_full(g, flags);
    vtgi_tek_start(g, baud, flags);
}
