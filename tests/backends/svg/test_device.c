/* The device `svg`: what it writes. tests/crosscheck/svg.py has another program draw that. */
#include "support/conformance.h"
#include <vintgfx/font.h>
#include <vintgfx/host.h>
#include <vintgfx/tek_reader.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* Closes the context. The text lasts until the next call. */
static const char *file_of(vtgx *g)
{
    static char text[20000];
    size_t size;
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    const uint8_t *bytes = vtgx_get_output(g, &size);
    assert_in_range(size, 1, sizeof text - 1);
    memcpy(text, bytes, size);
    text[size] = '\0';
    vtgx_close(g);
    return text;
}

static void assert_has(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("%s\nlacks\n%s", text, part);
}

static void conforms(void **state)
{
    (void)state;
    assert_conforms("svg:size=200x150", 7);
}

static void figures_stay_whole(void **state)
{
    static const vtgx_point corners[] = {{10, 10}, {90, 20}, {50, 90}, {40, 30}};
    vtgx *g = vtgx_open("svg:size=100x100", NULL);
    (void)state;
    vtgx_polyline(g, corners, 3);
    vtgx_circle(g, 50, 50, 20);
    vtgx_fill_polygon(g, corners, 4);
    vtgx_line_width(g, 7);
    vtgx_polyline(g, corners, 3);
    const char *text = file_of(g);
    assert_has(text, "<path stroke=\"#ffffff\" d=\"M10 89L90 79L50 9\"/>");
    assert_has(text, "d=\"M70 49A20 20 0 0 0 30 49A20 20 0 0 0 70 49z\"");
    assert_has(text, "d=\"M10 89L90 79L50 9L40 69z\"");
    assert_has(text,
               "stroke-width=\"7\" stroke-linecap=\"round\" d=\"M10 89L90 79L50 9\"/>\n</svg>");
    assert_in_range(strlen(text), 1, 800);
}

static void the_last_palette_and_page_count(void **state)
{
    vtgx *g = vtgx_open("svg:size=100x100,background=white", NULL);
    (void)state;
    vtgx_line(g, 1, 1, 77, 77);
    vtgx_clear(g);
    vtgx_color(g, 2);
    vtgx_fill_rect(g, 1, 1, 2, 2);
    vtgx_palette(g, 2, 1, 2, 3);
    const char *text = file_of(g);
    assert_has(text,
               "fill=\"#ffffff\"/>\n<path fill=\"#010203\" d=\"M0.5 96.5h2v2h-2z\"/>\n</svg>");
}

static void text_is_escaped_in_every_font(void **state)
{
    static void (*const fonts[])(vtgx *, int, int) = {vtgx_cell_font, vtgx_board_font,
                                                      vtgx_proportional_font};
    (void)state;
    for (size_t i = 0; i < sizeof fonts / sizeof *fonts; i++) {
        vtgx *g = vtgx_open("svg", NULL);
        fonts[i](g, 0, 0);
        vtgx_text(g, 10, 10, "</svg> & \"\xC3\xA9\" 5%d\001");
        assert_has(file_of(g), ">&lt;/svg&gt; &amp; \"&#233;\" 5%d&#65533;</text>");
    }
}

static void a_tektronix_file_keeps_its_twelve_bits(void **state)
{
    static const char stream[] = "\035\x23\x61\x64\x23\x44\x29\x60\x6c\x2f\x54\037Hi there";
    vtgx *g = vtgx_open("svg:size=1024x780", NULL);
    vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
    (void)state;
    vtgx_tek_reader_feed(reader, stream, strlen(stream));
    assert_int_equal(vtgx_tek_reader_finish(reader), VTGX_OK);
    vtgx_tek_reader_close(reader);
    const char *text = file_of(g);
    assert_has(text, "d=\"M100.25 679L500 479\"");
    assert_has(text, ">Hi there</text>");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(conforms),
        cmocka_unit_test(figures_stay_whole),
        cmocka_unit_test(the_last_palette_and_page_count),
        cmocka_unit_test(text_is_escaped_in_every_font),
        cmocka_unit_test(a_tektronix_file_keeps_its_twelve_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
