/* The shapes of the two built-in fonts. */
#include "host/raster/raster.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

#include <cmocka.h>

enum {
    STAND_IN = 0x7F,
    NO_BREAK_SPACE = 0xA0,
    SOFT_HYPHEN = 0xAD,
    SIDE = 80,
    MARGIN = 6
};

typedef uint8_t picture[SIDE][SIDE];

static bool is_printable(int code)
{
    return (code >= ' ' && code < STAND_IN) || code >= NO_BREAK_SPACE;
}

static bool is_space(int code)
{
    return code == ' ' || code == NO_BREAK_SPACE;
}

static void cell_glyphs_all_differ(void **state)
{
    (void)state;
    for (int a = ' '; a < 256; a++)
        for (int b = ' '; b < a; b++)
            if (is_printable(a) && (is_printable(b) || b == STAND_IN) && !is_space(a) &&
                memcmp(vtgx_cell_glyph((uint8_t)a), vtgx_cell_glyph((uint8_t)b), 5) == 0)
                fail_msg("%02X looks like %02X", a, b);
}

static void other_codes_give_the_stand_in(void **state)
{
    (void)state;
    for (int code = 0; code < 256; code++)
        assert_true(is_printable(code) !=
                    (vtgx_cell_glyph((uint8_t)code) == vtgx_cell_glyph(STAND_IN)));
}

static void cell_columns_run_from_the_left_with_bit_0_at_the_bottom(void **state)
{
    (void)state;
    assert_memory_equal(vtgx_cell_glyph('L'), "\xFE\x02\x02\x02\x02", 5);
    for (int code = '!'; code < STAND_IN; code++) {
        const uint8_t *columns = vtgx_cell_glyph((uint8_t)code);
        bool descends = (columns[0] | columns[1] | columns[2] | columns[3] | columns[4]) & 1;
        assert_int_equal(descends, strchr(",;Q_gjpqy", code) != NULL);
    }
}

/* Returns the box round the ink, from the cell's corner. */
static vtgx_box draw_stroke_glyph(picture pixels, int code, int width, int height)
{
    vtgx_image image = {SIDE, SIDE, 1, 1, 2, &pixels[0][0], {{0}}};
    const char ascii[] = {(char)code, 0};
    const char latin[] = {(char)(0xC0 | code >> 6), (char)(0x80 | (code & 0x3F)), 0};
    vtgx g;
    vtgi_raster_init(&g, &image);
    vtgx_clear(&g);
    vtgx_stroke_font(&g, width, height);
    vtgx_text(&g, MARGIN, MARGIN, code < 0x80 ? ascii : latin);
    assert_int_equal(vtgx_error(&g), VTGX_OK);

    vtgx_box ink = {SIDE, SIDE, -SIDE, -SIDE};
    for (int y = -MARGIN; y < SIDE - MARGIN; y++) {
        for (int x = -MARGIN; x < SIDE - MARGIN; x++) {
            if (!pixels[SIDE - 1 - MARGIN - y][MARGIN + x])
                continue;
            ink.x0 = x < ink.x0 ? x : ink.x0;
            ink.x1 = x > ink.x1 ? x : ink.x1;
            ink.y0 = y < ink.y0 ? y : ink.y0;
            ink.y1 = y;
        }
    }
    return ink;
}

static void stroke_glyphs_stay_in_their_cell(void **state)
{
    (void)state;
    static const vtgx_point sizes[] = {{1, 1}, {2, 3}, {6, 8}, {12, 16}, {5, 61}, {64, 64}};
    picture pixels;
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        for (int code = ' '; code < 256; code++) {
            vtgx_box ink = draw_stroke_glyph(pixels, code, sizes[i].x, sizes[i].y);
            assert_int_equal(ink.x0 > ink.x1, is_space(code));
            if (ink.x0 < 0 || ink.y0 < 0 || ink.x1 >= sizes[i].x || ink.y1 >= sizes[i].y)
                fail_msg("%02X leaves a cell of %dx%d", code, sizes[i].x, sizes[i].y);
        }
    }
}

static void stroke_glyphs_all_differ(void **state)
{
    (void)state;
    static picture glyphs[256];
    for (int a = '!'; a < 256; a++) {
        if (a > STAND_IN && (a <= NO_BREAK_SPACE || a == SOFT_HYPHEN))
            continue;
        draw_stroke_glyph(glyphs[a], a, 0, 0);
        for (int b = '!'; b < a; b++)
            if (memcmp(glyphs[a], glyphs[b], sizeof(picture)) == 0)
                fail_msg("%02X looks like %02X", a, b);
    }
}

static void stroke_capitals_share_their_baseline_and_height(void **state)
{
    (void)state;
    picture pixels;
    for (const char *code = "ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789"; *code; code++) {
        vtgx_box ink = draw_stroke_glyph(pixels, *code, 0, 0);
        assert_int_equal(ink.y0, 3);
        assert_int_equal(ink.y1, 13);
    }
}

static void the_stroke_font_keeps_its_shape_on_tall_pixels(void **state)
{
    (void)state;
    uint8_t pixel;
    vtgx_image image = {1, 1, 1, 2, 2, &pixel, {{0}}};
    vtgx g;
    vtgx_point size;
    vtgi_raster_init(&g, &image);
    vtgx_stroke_font(&g, 0, 0);
    vtgx_text_extent(&g, "ab", &size);
    assert_int_equal(size.x, 48);
    assert_int_equal(size.y, 16);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cell_glyphs_all_differ),
        cmocka_unit_test(other_codes_give_the_stand_in),
        cmocka_unit_test(cell_columns_run_from_the_left_with_bit_0_at_the_bottom),
        cmocka_unit_test(stroke_glyphs_stay_in_their_cell),
        cmocka_unit_test(stroke_glyphs_all_differ),
        cmocka_unit_test(stroke_capitals_share_their_baseline_and_height),
        cmocka_unit_test(the_stroke_font_keeps_its_shape_on_tall_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
