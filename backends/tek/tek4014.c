/* The 4014. Lines, points and text have its full precision; fills are whole dots. */
#include "terminal.h"

static void release(vtgx *g)
{
    vtgi_tek_release_steps(TEK_BOARD(g));
    vtgi_tek_release_runs(TEK_BOARD(g));
}

static vtgx_tek *take_color(vtgx *g)
{
    vtgx_tek *tek = TEK_BOARD(g);

    if (tek->color != g->color) {
        release(g);
        vtgi_tek_color(tek, g->color);
    }
    return tek;
}

static void clear(vtgx *g)
{
    release(g);
    vtgi_tek_clear(g);
}

static void draw_point(vtgx *g, int x, int y)
{
    vtgx_tek *tek = take_color(g);
    vtgx_point point;

    point.x = x;
    point.y = y;
    release(g);
    vtgi_tek_enter(tek, TEK_FS);
    vtgi_tek_draw(tek, &point);
}

static int draw_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_tek *tek = take_color(g);
    vtgx_box dots;

    dots.x0 = box->x0 >> TEK_DOT_SHIFT;
    dots.y0 = box->y0 >> TEK_DOT_SHIFT;
    dots.x1 = box->x1 >> TEK_DOT_SHIFT;
    dots.y1 = box->y1 >> TEK_DOT_SHIFT;
    vtgi_tek_release_steps(tek);
    if (dots.y0 == dots.y1) {
        vtgi_tek_hold_run(tek, &dots, pattern ? pattern[TEK_PATTERN_ROW(dots.y0)] : 0xFF);
        return 1;
    }
    vtgi_tek_release_runs(tek);
    if (pattern)
        vtgi_tek_fill_pattern(tek, &dots, pattern);
    else
        vtgi_tek_fill(tek, &dots);
    return 1;
}

static int draw_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_tek *tek = take_color(g);
    vtgx_point ends[2];

    vtgi_tek_release_runs(tek);
    if (segment->dash != VTGX_DASH_SOLID) {
        vtgi_tek_release_steps(tek);
        vtgi_tek_dashed(tek, segment);
        return 1;
    }
    vtgi_tek_get_ends(segment, ends);
    vtgi_tek_step_or_draw(tek, ends);
    return 1;
}

static int draw_character(vtgx *g, int x, int y, uint8_t code)
{
    release(g);
    return vtgi_tek_character(g, x, y, code);
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION, clear, draw_point, draw_box, draw_line, release, vtgi_tek_close_white,
    NULL, NULL, NULL, NULL, NULL, NULL, vtgi_tek_font, draw_character, NULL, NULL,
    NULL, NULL, NULL, NULL, NULL, NULL, NULL, vtgi_tek_locate, vtgi_tek_key
};
/* clang-format on */

void vtgx_tek4014_init(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud, unsigned flags)
{
    vtgx_init(g, &driver, &vtgi_tek4014_info, board, link);
    vtgi_tek_declare_full(g, flags);
    g->info.native |= VTGX_FEATURE_BIT(VTGX_FEATURE_DASH);
    vtgi_tek_start(g, baud, flags);
}
