/* The GRIP-5 with firmware 5.53, which adds blocks, triangles, patterns and replacing. */
#include <string.h>

#include "grip/grip.h"

/* Up to this many rows or columns, vectors take no more bytes than a block. */
#define THIN_BOX 2

#if VTGI_SMALL_MACHINE
#define load_pattern(g, ...) load_pattern(__VA_ARGS__)
#define take_brush(g, ...) take_brush(__VA_ARGS__)
#define draw_block(g, ...) draw_block(__VA_ARGS__)
#endif

/* The pattern is a character of the set in force; with interlace it is twice as high. */
static void load_pattern(VTGI_CONTEXT, const uint8_t *pattern)
{
    uint8_t size = GRIP->flags & VTGX_GRIP_INTERLACE ? 16 : 8, row;

    if ((GRIP->attributes & ~GRIP_WIDE) != GRIP_PLAIN)
        vtgi_grip_set_attributes(g, GRIP_PLAIN);
    vtgi_grip_select_nation(g, GRIP->charset < GRIP_NATIONS ? GRIP->charset : 0);
    if ((GRIP->switches & GRIP_PATTERN_LOADED) && !memcmp(GRIP->pattern, pattern, 8))
        return;
    GRIP->switches |= GRIP_PATTERN_LOADED;
    memcpy(GRIP->pattern, pattern, 8);
    vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP_CHANNEL_CHARSET);
    vtgi_grip_command_with(g, GRIP_CHARACTER, GRIP_PATTERN_CHARACTER);
    vtgi_grip_begin_data(g, size);
    for (row = 0; row < size; ++row)
        vtgi_grip_data(g, vtgi_grip_mirror(pattern[row & 7]));
    vtgi_grip_end_data(g);
}

static void take_brush(VTGI_CONTEXT, const uint8_t *pattern)
{
    if (pattern)
        load_pattern(g, pattern);
    vtgi_grip_brush(g, pattern ? GRIP_PATTERN : GRIP_SOLID);
}

/*
 * The manual does not say whether the first address after ESC B draws from the stored one. Moving
 * there beforehand gives the same block either way.
 */
static void draw_block(VTGI_CONTEXT, const vtgx_box *box)
{
    if (GRIP->pen.x != box->x0 || GRIP->pen.y != GRIP_ADDRESS_Y(g, box->y0)) {
        vtgi_send(g, GRIP_GS);
        vtgi_grip_pixel_address(g, box->x0, box->y0);
    }
    vtgi_grip_escape(g, GRIP_BLOCKS);
    vtgi_grip_pixel_address(g, box->x0, box->y0);
    vtgi_grip_pixel_address(g, box->x1, box->y1);
    GRIP->state = GRIP_UNKNOWN;
}

static int fill_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    if (GRIP_NEEDS_XOR(g))
        return vtgi_grip_box(g, box, pattern);
    take_brush(g, pattern);
    if (box->x1 - box->x0 < THIN_BOX || box->y1 - box->y0 < THIN_BOX)
        vtgi_grip_vectors(g, box);
    else
        draw_block(g, box);
    return 1;
}

static int fill_triangle(VTGI_CONTEXT, const vtgx_point *corners, const uint8_t *pattern)
{
    uint8_t count;

    if (GRIP_NEEDS_XOR(g))
        return 0;
    take_brush(g, pattern);
    vtgi_grip_escape(g, GRIP_TRIANGLE);
    for (count = 3; count; --count, ++corners)
        vtgi_grip_pixel_address(g, corners->x, corners->y);
    GRIP->state = GRIP_UNKNOWN;
    return 1;
}

/* The card's own flood fills convex areas only, so it is no hook. */
#if VTGI_FOR_SIZE
#define IF_FAST(hook) NULL
#else
#define IF_FAST(hook) hook
#endif

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_grip_clear,
    /* point */       vtgi_grip_point,
    /* box */         fill_box,
    /* line */        vtgi_grip_line,
    /* flush */       vtgi_grip_flush,
    /* close */       vtgi_grip_close,
    /* path */        vtgi_grip_path,
    /* frame */       vtgi_grip_frame,
    /* triangle */    fill_triangle,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        vtgi_grip_font,
    /* character */   vtgi_grip_character,
    /* write */       vtgi_grip_write,
    /* read */        vtgi_grip_read,
    /* set_palette */ vtgi_grip_set_palette,
    /* get_palette */ vtgi_grip_get_palette,
    /* show */        vtgi_grip_show,
    /* page */        vtgi_grip_page,
    /* zoom */        NULL,
    /* pan */         NULL,
    /* split */       NULL,
    /* locate */      vtgi_grip_locate,
    /* key */         vtgi_grip_key,
    /* text */        vtgi_grip_text,
    /* dots */        IF_FAST(vtgi_grip_dots),
    /* match */       IF_FAST(vtgi_grip_match)
};
/* clang-format on */

void vtgx_grip5_init(VTGI_CONTEXT, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(VTGI_CALLER, &driver, board, link, (uint8_t)(flags | GRIP_IS_5));
    g->info.native |=
        VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_RECT) | VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_POLYGON) |
        VTGX_FEATURE_BIT(VTGX_FEATURE_PATTERN) | VTGX_FEATURE_BIT(VTGX_FEATURE_REPLACE);
    vtgi_grip_declare_full(g);
}
