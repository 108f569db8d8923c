/* The 4010: solid vectors and one size of text. Its pixels are dots. */
#include "terminal.h"

VTGI_HOT;

void vtgi_tek4010_any_point(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_box dot;

    dot.x0 = dot.x1 = x;
    dot.y0 = dot.y1 = y;
    TEK_TAKE_COLOR(g);
    vtgi_tek_stroke(g, &dot);
}

int vtgi_tek4010_any_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    TEK_TAKE_COLOR(g);
    if (pattern)
        vtgi_tek_fill_pattern(g, box, pattern);
    else
        vtgi_tek_fill(g, box);
    return 1;
}

static int draw_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    TEK_TAKE_COLOR(g);
    return vtgi_tek_line(g, segment);
}

int vtgi_tek4010_any_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    VTGI_LOCAL const vtgx_point *point;
    VTGI_LOCAL int left;

    point = points;
    TEK_TAKE_COLOR(g);
    vtgi_tek_style(g, TEK_STYLE_SOLID);
    vtgi_tek_move(g, TEK_UNITS(point->x), TEK_UNITS(point->y));
    for (left = count; left; --left) {
        ++point;
        vtgi_tek_draw(g, TEK_UNITS(point->x), TEK_UNITS(point->y));
    }
    return count;
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_tek_clear,
    /* point */       vtgi_tek4010_point,
    /* box */         vtgi_tek4010_box,
    /* line */        draw_line,
    /* flush */       NULL,
    /* close */       vtgi_tek_close_white,
    /* path */        vtgi_tek4010_path,
    /* frame */       NULL,
    /* triangle */    NULL,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        vtgi_tek_font,
    /* character */   vtgi_tek_character,
    /* write */       NULL,
    /* read */        NULL,
    /* set_palette */ NULL,
    /* get_palette */ NULL,
    /* show */        NULL,
    /* page */        NULL,
    /* zoom */        NULL,
    /* pan */         NULL,
    /* split */       NULL,
    /* locate */      vtgi_tek_locate,
    /* key */         vtgi_tek_key,
    /* text */        vtgi_tek_text
};
/* clang-format on */

void vtgx_tek4010_init(VTGI_CONTEXT, vtgx_tek *board, vtgx_link *link, unsigned baud,
                       unsigned flags)
{
    VTGI_INIT(&driver, &vtgi_tek4010_info, board, link, TEK_RESIDENCE);
    vtgi_tek_declare_full(g, flags);
    vtgi_tek_start(g, baud, flags);
}
