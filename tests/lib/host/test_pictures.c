/* vtgx_draw_picture() and vtgx_draw_pixels(): the formats, and each option. */
#include <vintgfx/color.h>
#include <vintgfx/host.h>
#include <vintgfx/picture.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>
#ifdef VTGI_HAVE_JPEG
#include <jpeglib.h>
#endif

#define BYTES(literal) (literal), sizeof(literal) - 1
#define OPTIONS(...) (&(vtgx_picture_options){__VA_ARGS__})

static long color_at(vtgx *g, int x, int row)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    const vtgx_rgb *rgb = &screen->palette[screen->pixels[row * screen->width + x]];
    return rgb->red << 16 | rgb->green << 8 | rgb->blue;
}

/* Discards the context. */
static long count_lit(vtgx *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    long lit = 0;
    for (int i = 0; i < screen->width * screen->height; i++)
        lit += screen->pixels[i] != 0;
    assert_int_equal(vtgx_error(g), VTGX_OK);
    vtgx_discard(g);
    return lit;
}

static void assert_pair(const char *data, size_t size, long left, long right)
{
    vtgx *g = vtgx_open("png:size=2x1", NULL);
    assert_int_equal(vtgx_draw_picture(g, data, size, NULL), VTGX_OK);
    assert_int_equal(color_at(g, 0, 0), left);
    assert_int_equal(color_at(g, 1, 0), right);
    vtgx_discard(g);
}

static void reads_every_kind_of_pnm(void **state)
{
    (void)state;
    assert_pair(BYTES("P1\n# made by hand\n2 1\n10"), 0, 0xFFFFFF);
    assert_pair(BYTES("P2\r\n2 1\r\n15\r\n1 # dark\r\n 8\r\n"), 0x111111, 0x888888);
    assert_pair(BYTES("P3 2 1 255 1 2 3 4 5 6"), 0x010203, 0x040506);
    assert_pair(BYTES("P4 2 1\n\x40"), 0xFFFFFF, 0);
    assert_pair(BYTES("P5 2 1 65535\n\x80\x80\x20\x20"), 0x808080, 0x202020);
    assert_pair(BYTES("P5 2 1 255\n\n "), 0x0A0A0A, 0x202020);
    assert_pair(BYTES("P6\r\n2 1\r\n255\r\nabcdef"), 0x616263, 0x646566);
    assert_pair(BYTES("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\n"
                      "ENDHDR\n\x90\xFF\xFF\x33"),
                0x909090, 0x333333);
}

static void assert_refused(const void *data, size_t size, vtgx_status status, const char *words)
{
    char message[200];
    vtgx *g = vtgx_open("png:size=20x20", NULL);
    assert_int_equal(vtgx_draw_picture(g, data, size, NULL), status);
    if (!strstr(vtgx_error_message(g, message, sizeof message), words))
        fail_msg("'%s' lacks '%s'", message, words);
    vtgx_clear_error(g);
    assert_int_equal(count_lit(g), 0);
}

static void names_what_is_wrong_with_a_pnm(void **state)
{
    (void)state;
    assert_refused(BYTES("P6 2 2 255\nabcdefghi"), VTGX_ERROR_FORMAT, "cut short");
    assert_refused(BYTES("P2 2 2 255 255 255 255"), VTGX_ERROR_FORMAT, "cut short");
    assert_refused(BYTES("P2 2 1 9 9 10"), VTGX_ERROR_FORMAT, "above the highest");
    assert_refused(BYTES("P2 2 1 9 9 x"), VTGX_ERROR_FORMAT, "where a number belongs");
    assert_refused(BYTES("P5 2 0 255\nab"), VTGX_ERROR_FORMAT, "damaged header");
    assert_refused(BYTES("P5 99999999999 1 255\nab"), VTGX_ERROR_LIMIT, "32767");
    assert_refused(BYTES("P1 is a label"), VTGX_ERROR_FORMAT, "not a PNG, JPEG or PNM");
}

#ifdef VTGI_HAVE_JPEG
/* 64x32 and black, but for white at the top left and grey at the top right. */
static unsigned char *make_jpeg(unsigned long *size, uint8_t orientation, bool progressive)
{
    /* clang-format off */
    const uint8_t exif[] = {'E', 'x', 'i', 'f', 0, 0, 'M', 'M', 0, 42, 0, 0, 0, 8,
                            0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0};
    /* clang-format on */
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    unsigned char *data = NULL, row[64];
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &data, size);
    jpeg.image_width = 64;
    jpeg.image_height = 32;
    jpeg.input_components = 1;
    jpeg.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&jpeg);
    if (progressive)
        jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, exif, sizeof exif);
    for (int y = 0; y < 32; y++) {
        for (int x = 0; x < 64; x++)
            row[x] = y >= 16 ? 0 : x < 32 ? 255 : 128;
        jpeg_write_scanlines(&jpeg, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    return data;
}

static void turns_a_jpeg_by_its_tag(void **state)
{
    /* Exif's table of where row 0 and column 0 lie: white, grey and black corners in rows. */
    static const char *const corners[] = {"wg..", "gw..", "..gw", "..wg",
                                          "w.g.", ".w.g", ".g.w", "g.w."};
    (void)state;
    for (int tag = 1; tag <= 8; tag++) {
        unsigned long size = 0;
        unsigned char *data = make_jpeg(&size, (uint8_t)tag, tag % 2);
        int width = tag < 5 ? 8 : 4, height = 12 - width;
        char got[5] = "";
        vtgx *g = vtgx_open(tag < 5 ? "png:size=8x4" : "png:size=4x8", NULL);
        assert_int_equal(vtgx_draw_picture(g, data, size, NULL), VTGX_OK);
        for (int i = 0; i < 4; i++)
            got[i] = ".gw"[(color_at(g, i % 2 * (width - 1), i / 2 * (height - 1)) & 255) / 86];
        assert_string_equal(got, corners[tag - 1]);
        vtgx_discard(g);
        free(data);
    }
}

static void refuses_a_jpeg_that_is_cut_short(void **state)
{
    (void)state;
    for (int progressive = 0; progressive < 2; progressive++) {
        unsigned long size = 0;
        unsigned char *data = make_jpeg(&size, 1, progressive);
        for (size_t cut = 3; cut < size - 4; cut += 7)
            assert_refused(data, cut, VTGX_ERROR_FORMAT, "the JPEG is cut short");
        free(data);
    }
}
#endif

static long ink_of_grey(uint8_t level, const vtgx_picture_options *options)
{
    vtgx *g = vtgx_open("png:size=40x40,colors=2", NULL);
    const uint8_t pixels[] = {level, level, level, level};
    vtgx_picture_options kept = *options;
    kept.keep_palette = 1;
    vtgx_draw_pixels(g, 2, 2, 1, pixels, &kept);
    return count_lit(g);
}

static void dithers_as_asked(void **state)
{
    (void)state;
    assert_in_range(ink_of_grey(64, OPTIONS(0)), 385, 415);
    assert_in_range(ink_of_grey(64, OPTIONS(.invert = VTGX_INVERSION_ON)), 1185, 1215);
    assert_in_range(ink_of_grey(128, OPTIONS(.linear = 1)), 330, 360);
    assert_int_equal(ink_of_grey(64, OPTIONS(.dither = VTGX_DITHER_ORDERED)), 400);
    assert_int_equal(ink_of_grey(127, OPTIONS(.dither = VTGX_DITHER_NONE)), 0);
    assert_int_equal(ink_of_grey(64, OPTIONS(.dither = VTGX_DITHER_NONE, .threshold = 64)), 1600);
    assert_int_equal(ink_of_grey(63, OPTIONS(.dither = VTGX_DITHER_NONE, .threshold = 64)), 0);
}

static void shrinks_in_linear_light(void **state)
{
    vtgx *g = vtgx_open("png:size=1x1", NULL);
    (void)state;
    vtgx_draw_pixels(g, 2, 2, 1, (const uint8_t[]){0, 255, 255, 0}, OPTIONS(.linear = 1));
    assert_int_equal(color_at(g, 0, 0), 0xBCBCBC);
    vtgx_discard(g);
}

static void fills_by_cutting_the_sides(void **state)
{
    vtgx *g = vtgx_open("png:size=4x2", NULL);
    (void)state;
    vtgx_draw_pixels(g, 4, 1, 1, (const uint8_t[]){10, 20, 30, 40}, OPTIONS(.fill = 1));
    assert_int_equal(color_at(g, 0, 0), 0x141414);
    assert_int_equal(color_at(g, 3, 1), 0x1E1E1E);
    vtgx_discard(g);
}

static void shows_what_is_on_transparency(void **state)
{
    static const uint8_t black_dot[] = {0, 0, 0, 255, 0, 0};
    vtgx *g = vtgx_open("png:size=3x1", NULL);
    (void)state;
    vtgx_draw_pixels(g, 3, 1, 2, black_dot, NULL);
    assert_int_equal(color_at(g, 0, 0), 0);
    assert_int_equal(color_at(g, 1, 0), 0xFFFFFF);
    vtgx_draw_pixels(g, 3, 1, 2, black_dot, OPTIONS(.has_background = 1, .background = {1, 2, 3}));
    assert_int_equal(color_at(g, 0, 0), 0x010203);
    assert_int_equal(color_at(g, 1, 0), 0);
    vtgx_discard(g);
}

static void a_diagram_keeps_its_thin_lines(void **state)
{
    static uint8_t page[1560][2048];
    (void)state;
    memset(page, 255, sizeof page);
    memset(page[301], 0, sizeof *page);
    memset(page[900], 176, sizeof *page);
    vtgx *g = vtgx_open("tek4010", NULL);
    vtgx_draw_pixels(g, 2048, 1560, 1, *page, NULL);
    assert_int_equal(count_lit(g), 2 * 1024);
}

static void keeps_the_entries_in_use(void **state)
{
    uint8_t ramp[64];
    vtgx *g = vtgx_open("png:size=64x2", NULL);
    (void)state;
    for (int i = 0; i < 64; i++)
        ramp[i] = (uint8_t)(2 * i + 30);
    vtgx_color(g, 2);
    vtgx_plot(g, 0, 1);
    vtgx_color_rgb(g, 1, 99, 200);
    vtgx_plot(g, 1, 1);
    vtgx_draw_pixels(g, 64, 1, 1, ramp, OPTIONS(.keep_palette = 1));
    assert_int_equal(color_at(g, 0, 0), 0xFF0000);
    assert_int_equal(color_at(g, 1, 0), 0x0163C8);
    for (int x = 0; x < 64; x++)
        assert_in_range(color_at(g, x, 1) & 255, ramp[x] - 16, ramp[x] + 16);
    vtgx_discard(g);
}

/* Beyond a million pixels the picture is read a second time, and goes out in bands. */
static void a_large_picture_comes_through_exactly(void **state)
{
    static uint8_t pixels[1100][1000];
    vtgx *g = vtgx_open("png:size=1000x1100", NULL);
    (void)state;
    for (int y = 0; y < 1100; y++)
        memset(pixels[y], y % 7 * 20, 1000);
    pixels[1099][999] = 201;
    vtgx_draw_pixels(g, 1000, 1100, 1, *pixels, NULL);
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int y = 0; y < 1100; y++)
        assert_int_equal(screen->palette[screen->pixels[y * 1000 + 999]].red, pixels[y][999]);
    vtgx_discard(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_kind_of_pnm),
        cmocka_unit_test(names_what_is_wrong_with_a_pnm),
#ifdef VTGI_HAVE_JPEG
        cmocka_unit_test(turns_a_jpeg_by_its_tag),
        cmocka_unit_test(refuses_a_jpeg_that_is_cut_short),
#endif
        cmocka_unit_test(dithers_as_asked),
        cmocka_unit_test(shrinks_in_linear_light),
        cmocka_unit_test(fills_by_cutting_the_sides),
        cmocka_unit_test(shows_what_is_on_transparency),
        cmocka_unit_test(a_diagram_keeps_its_thin_lines),
        cmocka_unit_test(keeps_the_entries_in_use),
        cmocka_unit_test(a_large_picture_comes_through_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
