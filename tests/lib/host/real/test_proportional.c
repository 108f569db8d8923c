/* The proportional stroke font. */
#include <vintgfx/font.h>

#include "host/font/glyphs.h"
#include "screens.h"

static vtgx_real r;

static const char *utf8(uint32_t code)
{
    static char text[4];
    if (code < 0x80)
        snprintf(text, sizeof text, "%c", (int)code);
    else if (code < 0x800)
        snprintf(text, sizeof text, "%c%c", 0xC0 | code >> 6, 0x80 | (code & 63));
    else
        snprintf(text, sizeof text, "%c%c%c", 0xE0 | code >> 12, 0x80 | (code >> 6 & 63),
                 0x80 | (code & 63));
    return text;
}

static vtgx *open_with_font(const char *device, int height)
{
    vtgx *g = open_real(device, &r);
    vtgx_proportional_font(g, 0, height);
    return g;
}

static uint32_t fingerprint(vtgx *g, const char *text)
{
    uint32_t sum = 0;
    vtgx_clear(g);
    vtgx_text(g, 10, 5, text);
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int i = 0; i < screen->width * screen->height; i++)
        sum = sum * 31 + screen->pixels[i];
    return sum;
}

static void every_letter_of_the_promised_blocks_is_its_own(void **state)
{
    (void)state;
    static const uint32_t blocks[][2] = {
        {0x21, 0x7E}, {0xAE, 0x17F}, {0x391, 0x3A1}, {0x3A3, 0x3CE}};
    vtgx *g = open_with_font("png:size=70x50", 40);
    uint32_t box = fingerprint(g, "漢"), seen[256];
    for (size_t n = 0; n < COUNT(blocks); n++) {
        for (uint32_t code = blocks[n][0], count = 0; code <= blocks[n][1]; code++) {
            assert_true(vtgx_proportional_covers(utf8(code)));
            seen[count] = fingerprint(g, utf8(code));
            assert_true(seen[count] && seen[count] != box);
            for (uint32_t i = 0; i < count && code != U'Đ'; i++) { /* which is Ð in any font */
                if (seen[i] == seen[count])
                    fail_msg("U+%04X looks like U+%04X", code, blocks[n][0] + i);
            }
            count++;
        }
    }
    assert_true(vtgx_proportional_covers("€–—‘’“”…‰−≤≥≠≈∞√∫∑∂→\n"));
    assert_false(vtgx_proportional_covers("a漢"));
    assert_int_equal(fingerprint(g, "e\xCC\x81"), fingerprint(g, "é"));
    assert_int_equal(fingerprint(g, "\xE9"), fingerprint(g, "é"));
    close_cleanly(g);
}

static void the_tables_are_sorted_and_glyphs_keep_near_their_box(void **state)
{
    (void)state;
    const vtgi_glyph_table *tables[] = {&vtgi_latin_glyphs, &vtgi_greek_glyphs, &vtgi_sign_glyphs};
    vtgx *g = open_with_font("png:size=70x50", 40);
    vtgx_box ink;
    for (size_t n = 0; n < COUNT(tables); n++) {
        for (size_t i = 0; i < tables[n]->count; i++) {
            const vtgi_glyph *glyph = &tables[n]->glyphs[i];
            assert_ptr_equal(vtgi_find_glyph(glyph->code), glyph);
            fingerprint(g, utf8(glyph->code));
            if (glyph->advance && count_lit(g, &ink) &&
                (ink.x0 < 7 || ink.x1 > 14 + glyph->advance || ink.y0 < 5 || ink.y1 >= 45))
                fail_msg("U+%04X leaves its box", glyph->code);
        }
    }
    close_cleanly(g);
}

static void lines_are_measured_and_aligned(void **state)
{
    (void)state;
    vtgx *g = open_with_font("png:size=200x200", 40),
         *wanted = open_with_font("png:size=200x200", 40);
    vtgx_point narrow, wide, block;
    vtgx_text_extent(g, "iii", &narrow);
    vtgx_text_extent(g, "WWW", &wide);
    vtgx_text_extent(g, "10\r\n2000\n", &block);
    assert_true(3 * narrow.x < wide.x);
    assert_memory_equal(&block, (&(vtgx_point){80, 120}), sizeof block);
    vtgx_text_align(g, VTGX_ALIGN_RIGHT, VTGX_ALIGN_TOP);
    vtgx_text(g, 150, 150, "10\n2000");
    vtgx_text(wanted, 110, 110, "10");
    vtgx_text(wanted, 70, 70, "2000");
    assert_same(g, wanted);
    vtgx_cell_font(g, 0, 0);
    vtgx_text_extent(g, "iii", &narrow);
    assert_int_equal(narrow.x, 18);
    close_cleanly(g);
    close_cleanly(wanted);
}

static void text_turns_in_shape_on_tall_pixels(void **state)
{
    (void)state;
    vtgx *g = open_with_font("png:size=200x200,aspect=1:2", 40);
    vtgx_box level, turned;
    vtgx_text(g, 100, 100, "E");
    count_lit(g, &level);
    vtgx_clear(g);
    vtgx_text_angle(g, VTGX_DEGREES(90));
    vtgx_text(g, 100, 100, "E");
    count_lit(g, &turned);
    assert_int_equal(turned.x1 - turned.x0, 2 * (level.y1 - level.y0));
    assert_int_equal(2 * (turned.y1 - turned.y0), level.x1 - level.x0);
    close_cleanly(g);
}

static void write_modes_act_on_the_whole_text(void **state)
{
    (void)state;
    vtgx *g = open_with_font("png:size=60x40", 40), *wanted = open_with_font("png:size=60x40", 40);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_dash(g, VTGX_DASH_DOTTED);
    vtgx_text(g, 0, 0, "8#ß");
    vtgx_text(wanted, 0, 0, "8#ß");
    assert_same(g, wanted);
    vtgx_mode(g, VTGX_MODE_REPLACE);
    vtgx_fill_rect(g, 0, 0, 59, 39);
    vtgx_text(g, 0, 0, "42");
    vtgx_fill_rect(wanted, 40, 0, 59, 39);
    vtgx_text(wanted, 0, 0, "42");
    assert_same(g, wanted);
    assert_int_equal(vtgx_get_dash(g), VTGX_DASH_DOTTED);
    close_cleanly(g);
    close_cleanly(wanted);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_letter_of_the_promised_blocks_is_its_own),
        cmocka_unit_test(the_tables_are_sorted_and_glyphs_keep_near_their_box),
        cmocka_unit_test(lines_are_measured_and_aligned),
        cmocka_unit_test(text_turns_in_shape_on_tall_pixels),
        cmocka_unit_test(write_modes_act_on_the_whole_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
