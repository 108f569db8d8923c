/* The 4014. Lines, points and text have its full precision; fills are whole dots. */
#include "terminal.h"

#if VTGI_SMALL_MACHINE
#define take_color(g) take_color()
#endif

static void release(VTGI_CONTEXT)
{
    vtgi_tek_release_steps(g);
    vtgi_tek_release_runs(g);
}

static void take_color(VTGI_CONTEXT)
{
    if (TEK->color != g->color) {
        release(g);
        vtgi_tek_color(g, g->color);
    }
}

static void clear(VTGI_CONTEXT)
{
    release(g);
    vtgi_tek_clear(g);
}

static void draw_point(VTGI_CONTEXT, int x, int y)
{
    take_color(g);
    release(g);
    vtgi_tek_enter(g, TEK_FS);
    vtgi_tek_draw(g, x, y);
}

static int draw_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    VTGI_LOCAL vtgx_box dots;

    take_color(g);
    dots.x0 = box->x0 >> TEK_DOT_SHIFT;
    dots.y0 = box->y0 >> TEK_DOT_SHIFT;
    dots.x1 = box->x1 >> TEK_DOT_SHIFT;
    dots.y1 = box->y1 >> TEK_DOT_SHIFT;
    vtgi_tek_release_steps(g);
    if (dots.y0 == dots.y1) {
        vtgi_tek_hold_run(g, &dots, pattern ? pattern[TEK_PATTERN_ROW(dots.y0)] : 0xFF);
        return 1;
    }
    vtgi_tek_release_runs(g);
    if (pattern)
        vtgi_tek_fill_pattern(g, &dots, pattern);
    else
        vtgi_tek_fill(g, &dots);
    return 1;
}

static int draw_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    vtgx_point ends[2];

    take_color(g);
    vtgi_tek_release_runs(g);
    if (segment->dash != VTGX_DASH_SOLID) {
        vtgi_tek_release_steps(g);
        vtgi_tek_dashed(g, segment);
        return 1;
    }
    vtgi_tek_get_ends(segment, ends);
    vtgi_tek_step_or_draw(g, ends);
    return 1;
}

static int draw_character(VTGI_CONTEXT, int x, int y, uint8_t code)
{
    release(g);
    return vtgi_tek_character(g, x, y, code);
}

static int draw_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    release(g);
    return vtgi_tek_text(g, at, codes, count);
}

static int draw_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    int index;

    take_color(g);
    vtgi_tek_release_runs(g);
    for (index = 0; index < count; ++index)
        vtgi_tek_step_or_draw(g, points++);
    return count;
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       clear,
    /* point */       draw_point,
    /* box */         draw_box,
    /* line */        draw_line,
    /* flush */       release,
    /* close */       vtgi_tek_close_white,
    /* path */        draw_path,
    /* frame */       NULL,
    /* triangle */    NULL,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        vtgi_tek_font,
    /* character */   draw_character,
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
    /* text */        draw_text
};
/* clang-format on */

void vtgx_tek4014_init(VTGI_CONTEXT, vtgx_tek *board, vtgx_link *link, unsigned baud,
                       unsigned flags)
{
    VTGI_INIT(&driver, &vtgi_tek4014_info, board, link, TEK_RESIDENCE);
    g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_DASH);
    vtgi_tek_declare_full(g, flags);
    vtgi_tek_start(g, baud, flags);
}
