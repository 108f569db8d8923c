/* The GRIP-5 with firmware 5.53, which adds blocks, triangles, patterns and replacing. */
#include <string.h>

#include "grip/grip.h"

/* Up to this many rows or columns, vectors take no more bytes than a block. */
#define THIN_BOX 2

static uint8_t mirror(uint8_t bits)
{
    uint8_t mirrored = 0, count;

    for (count = 8; count; --count, bits >>= 1)
        mirrored = (uint8_t)(mirrored << 1 | (bits & 1));
    return mirrored;
}

/* The pattern is a character of the set in force; with interlace it is twice as high. */
static void load_pattern(vtgx *g, const uint8_t *pattern)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t size = board->flags & VTGX_GRIP_INTERLACE ? 16 : 8, row;

    if ((board->attributes & ~GRIP_WIDE) != GRIP_PLAIN)
        vtgi_grip_set_attributes(g, GRIP_PLAIN);
    vtgi_grip_select_nation(g, board->charset < GRIP_NATIONS ? board->charset : 0);
    if ((board->switches & GRIP_PATTERN_LOADED) && !memcmp(board->pattern, pattern, 8))
        return;
    board->switches |= GRIP_PATTERN_LOADED;
    memcpy(board->pattern, pattern, 8);
    vtgi_grip_choose(g, GRIP_TARGET, &board->target, GRIP_CHANNEL_CHARSET);
    vtgi_grip_command_with(g, GRIP_CHARACTER, GRIP_PATTERN_CHARACTER);
    vtgi_grip_begin_data(g, size);
    for (row = 0; row < size; ++row)
        vtgi_grip_data(g, mirror(pattern[row & 7]));
    vtgi_grip_end_data(g);
}

static void take_brush(vtgx *g, const uint8_t *pattern)
{
    if (pattern)
        load_pattern(g, pattern);
    vtgi_grip_brush(g, pattern ? GRIP_PATTERN : GRIP_SOLID);
}

/*
 * The manual does not say whether the first address after ESC B draws from the stored one. Moving
 * there beforehand gives the same block either way.
 */
static void draw_block(vtgx *g, const vtgx_box *box)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->pen.x != box->x0 || board->pen.y != GRIP_ADDRESS_Y(board, box->y0)) {
        vtgi_grip_send(g, GRIP_GS);
        vtgi_grip_pixel_address(g, box->x0, box->y0);
    }
    vtgi_grip_escape(g, GRIP_BLOCKS);
    vtgi_grip_pixel_address(g, box->x0, box->y0);
    vtgi_grip_pixel_address(g, box->x1, box->y1);
    board->state = GRIP_UNKNOWN;
}

static int fill_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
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

static int fill_triangle(vtgx *g, const vtgx_point *corners, const uint8_t *pattern)
{
    uint8_t count;

    if (GRIP_NEEDS_XOR(g))
        return 0;
    take_brush(g, pattern);
    vtgi_grip_escape(g, GRIP_TRIANGLE);
    for (count = 3; count; --count, ++corners)
        vtgi_grip_pixel_address(g, corners->x, corners->y);
    GRIP_BOARD(g)->state = GRIP_UNKNOWN;
    return 1;
}

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_grip_clear,
    NULL, /* point */
    fill_box,
    vtgi_grip_line,
    vtgi_grip_flush,
    vtgi_grip_close,
    vtgi_grip_path,
    vtgi_grip_frame,
    fill_triangle,
    NULL, /* oval */
    NULL, /* flood: the card's own fills convex areas only */
    NULL, /* glyph */
    vtgi_grip_font,
    vtgi_grip_character,
    vtgi_grip_write,
    vtgi_grip_read,
    vtgi_grip_set_palette,
    vtgi_grip_get_palette,
    vtgi_grip_show,
    vtgi_grip_page,
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    vtgi_grip_locate,
    vtgi_grip_key,
};

void vtgx_grip5_init(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start_full(g, &driver, board, link, (uint8_t)(flags | GRIP_IS_5));
    g->info.native |=
        VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_RECT) | VTGX_FEATURE_BIT(VTGX_FEATURE_FILL_POLYGON) |
        VTGX_FEATURE_BIT(VTGX_FEATURE_PATTERN) | VTGX_FEATURE_BIT(VTGX_FEATURE_REPLACE);
}
