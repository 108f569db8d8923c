/* vtgx_draw_png() and vtgx_draw_rgb(), on PNGs that libpng writes. */
#include <vintgfx/host.h>

#include <png.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

typedef struct file {
    uint8_t bytes[1 << 16];
    size_t size;
} file;

typedef struct format {
    int type, depth, channels;
} format;

static void append(png_structp png, png_bytep bytes, size_t count)
{
    file *f = png_get_io_ptr(png);
    assert_true(f->size + count <= sizeof f->bytes);
    memcpy(f->bytes + f->size, bytes, count);
    f->size += count;
}

static bool is_lit(int x, int y)
{
    return (x * x + 3 * y) % 5 < 2;
}

/* White where is_lit(); elsewhere black, or where the format can say so, transparent white. */
static void write_rows(png_structp png, const format *kind, int width, int height)
{
    int size = kind->depth == 16 ? 2 : 1, stride = size * kind->channels;
    bool alpha = kind->type & PNG_COLOR_MASK_ALPHA;
    uint8_t row[8 * 64];
    png_set_packing(png);
    for (int y = 0, end = png_set_interlace_handling(png) * height; y < end; y++) {
        for (int i = 0; i < width * stride; i++) {
            bool full = is_lit(i / stride, y % height) || (alpha && i % stride < stride - size);
            int most = kind->type == PNG_COLOR_TYPE_PALETTE ? 1 : (1 << kind->depth) - 1;
            row[i] = (uint8_t)(full ? most : 0);
        }
        png_write_row(png, row);
    }
}

/* Beyond 64 pixels a side, the file ends where its image data would begin. */
static void make_png(file *f, const format *kind, int interlace, int width, int height)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop header = png_create_info_struct(png);
    f->size = 0;
    png_set_write_fn(png, f, append, NULL);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_IHDR(png, header, width, height, kind->depth, kind->type, interlace, 0, 0);
    if (kind->type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, header, (png_color[]){{255, 0, 0}, {255, 255, 255}}, 2);
        png_set_tRNS(png, header, (png_byte[]){0}, 1, NULL);
    }
    png_write_info(png, header);
    if (width <= 64 && height <= 64) {
        write_rows(png, kind, width, height);
        png_write_end(png, NULL);
    } else {
        png_write_chunk(png, (png_const_bytep) "IDAT", NULL, 0);
    }
    png_destroy_write_struct(&png, &header);
}

static const format formats[] = {
    {PNG_COLOR_TYPE_GRAY, 1, 1},        {PNG_COLOR_TYPE_GRAY, 2, 1},
    {PNG_COLOR_TYPE_GRAY, 4, 1},        {PNG_COLOR_TYPE_GRAY, 8, 1},
    {PNG_COLOR_TYPE_GRAY, 16, 1},       {PNG_COLOR_TYPE_GRAY_ALPHA, 8, 2},
    {PNG_COLOR_TYPE_GRAY_ALPHA, 16, 2}, {PNG_COLOR_TYPE_PALETTE, 1, 1},
    {PNG_COLOR_TYPE_PALETTE, 2, 1},     {PNG_COLOR_TYPE_PALETTE, 4, 1},
    {PNG_COLOR_TYPE_PALETTE, 8, 1},     {PNG_COLOR_TYPE_RGB, 8, 3},
    {PNG_COLOR_TYPE_RGB, 16, 3},        {PNG_COLOR_TYPE_RGB_ALPHA, 8, 4},
    {PNG_COLOR_TYPE_RGB_ALPHA, 16, 4}};

static void every_format_plain_and_interlaced(void **state)
{
    (void)state;
    static file f;
    static const char *const devices[] = {"png:size=21x13", "png:size=1x1", "png:size=3x2"};
    for (size_t i = 0; i < 6 * sizeof formats / sizeof *formats; i++) {
        vtgx *g = vtgx_open(devices[i % 3], NULL);
        const vtgx_info *info = vtgx_get_info(g);
        make_png(&f, &formats[i / 6], i / 3 % 2, info->width, info->height);
        assert_int_equal(vtgx_draw_png(g, f.bytes, f.size), VTGX_OK);
        const vtgx_image *screen = vtgx_get_screen(g);
        for (int at = 0; at < info->width * info->height; at++)
            assert_int_equal(screen->pixels[at], is_lit(at % info->width, at / info->width));
        vtgx_discard(g);
    }
}

static void assert_refused(const void *data, size_t size, vtgx_status status, const char *words)
{
    char message[200];
    vtgx *g = vtgx_open("png:size=21x13", NULL);
    assert_int_equal(vtgx_draw_png(g, data, size), status);
    if (!strstr(vtgx_error_message(g, message, sizeof message), words))
        fail_msg("'%s' lacks '%s'", message, words);
    assert_null(memchr(vtgx_get_screen(g)->pixels, 1, 21 * 13));
    vtgx_discard(g);
}

static void bad_files_are_refused_with_the_cause(void **state)
{
    (void)state;
    static file f;
    const size_t closing_chunk = 12, checksum = 4, in_header = 20;
    assert_refused("GIF89a..........", 16, VTGX_ERROR_FORMAT, "not a PNG");
    assert_refused(NULL, 0, VTGX_ERROR_FORMAT, "not a PNG");
    make_png(&f, formats, 0, 32768, 1);
    assert_refused(f.bytes, f.size, VTGX_ERROR_LIMIT, "32767");
    make_png(&f, formats, 0, 30000, 30000);
    assert_refused(f.bytes, f.size, VTGX_ERROR_LIMIT, "8192x8192");
    make_png(&f, formats, 0, 21, 13);
    for (size_t size = 8; size < f.size - closing_chunk; size++)
        assert_refused(f.bytes, size, VTGX_ERROR_FORMAT, "cut short");
    f.bytes[f.size - closing_chunk - checksum] ^= 1;
    assert_refused(f.bytes, f.size, VTGX_ERROR_FORMAT, "damaged image data");
    f.bytes[in_header] ^= 1;
    assert_refused(f.bytes, f.size, VTGX_ERROR_FORMAT, "damaged header");
}

static void assert_lit_box(vtgx *g, int x0, int y0, int x1, int y1)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int i = 0; i < screen->width * screen->height; i++) {
        int x = i % screen->width, y = screen->height - 1 - i / screen->width;
        assert_int_equal(screen->pixels[i], x >= x0 && x <= x1 && y >= y0 && y <= y1);
    }
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void fitting_keeps_the_shape(void **state)
{
    (void)state;
    static const uint8_t white[] = {255, 255, 255};
    vtgx *g = vtgx_open("png:size=100x20,aspect=1:2", NULL);
    vtgx_draw_rgb(g, 1, 1, white);
    assert_lit_box(g, 30, 0, 69, 19);

    g = vtgx_open("png:size=100x100", NULL);
    vtgx_viewport(g, 10, 20, 29, 79);
    vtgx_window(g, 0, 0, 1, 1);
    vtgx_draw_rgb(g, 1, 1, white);
    assert_lit_box(g, 10, 40, 29, 59);

    uint8_t *data;
    size_t size;
    vtgx_image *wide_pixel = vtgx_image_new(1, 1, 2);
    wide_pixel->pixels[0] = 1;
    wide_pixel->aspect_x = 5;
    vtgx_image_encode(wide_pixel, &data, &size);
    g = vtgx_open("png:size=100x100", NULL);
    vtgx_draw_png(g, data, size);
    assert_lit_box(g, 0, 40, 99, 59);
    vtgx_image_free_encoded(data);
    vtgx_image_free(wide_pixel);
}

static void few_colours_come_through_exactly(void **state)
{
    (void)state;
    vtgx_rgb pixels[8 * 8];
    for (int i = 0; i < 8 * 8; i++)
        pixels[i] = (vtgx_rgb){(uint8_t)(100 + i % 16), 7, (uint8_t)(i % 2)};
    vtgx *g = vtgx_open("png:size=8x8,colors=16", NULL);
    assert_int_equal(vtgx_draw_rgb(g, 8, 8, (const uint8_t *)pixels), VTGX_OK);
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int i = 0; i < 8 * 8; i++)
        assert_memory_equal(&screen->palette[screen->pixels[i]], &pixels[i], sizeof *pixels);
    vtgx_discard(g);
}

/* The mean of one channel over an 8x8 block of the screen. */
static int mean_level(const vtgx_image *screen, int left, int top, int channel)
{
    int sum = 0;
    for (int i = 0; i < 64; i++) {
        int index = screen->pixels[(top + i / 8) * screen->width + left + i % 8];
        sum += ((const uint8_t *)&screen->palette[index])[channel];
    }
    return sum / 64;
}

static void dithering_keeps_the_tones(void **state)
{
    (void)state;
    static vtgx_rgb pixels[256 * 256];
    for (int i = 0; i < 256 * 256; i++)
        pixels[i] = (vtgx_rgb){(uint8_t)i, (uint8_t)(i / 256), 90};
    vtgx *colour = vtgx_open("png:size=64x64", NULL);
    vtgx *mono = vtgx_open("png:size=64x64,colors=2", NULL);
    vtgx_draw_rgb(colour, 256, 256, (const uint8_t *)pixels);
    vtgx_draw_rgb(mono, 256, 256, (const uint8_t *)pixels);
    for (int block = 0; block < 36; block++) {
        int x = 8 + block % 6 * 8, y = 8 + block / 6 * 8, red = 4 * x + 16, green = 4 * y + 16;
        int luma = (299 * red + 587 * green + 114 * 90) / 1000;
        assert_in_range(mean_level(vtgx_get_screen(colour), x, y, 0), red - 8, red + 8);
        assert_in_range(mean_level(vtgx_get_screen(colour), x, y, 1), green - 8, green + 8);
        assert_in_range(mean_level(vtgx_get_screen(mono), x, y, 0), luma - 12, luma + 12);
    }
    vtgx_discard(colour);
    vtgx_discard(mono);
}

static void a_palette_of_few_hues_keeps_them_all(void **state)
{
    (void)state;
    vtgx_rgb pixels[64], before[16], after[16];
    for (int i = 0; i < 64; i++)
        pixels[i] = (vtgx_rgb){(uint8_t)(3 * i), 100, 40};
    vtgx *g = vtgx_open("vis3", NULL);
    for (int i = 0; i < 16; i++)
        vtgx_get_palette(g, i, &before[i]);
    assert_int_equal(vtgx_draw_rgb(g, 64, 1, (const uint8_t *)pixels), VTGX_OK);
    for (int i = 0; i < 16; i++)
        vtgx_get_palette(g, i, &after[i]);
    assert_memory_equal(after, before, sizeof before);
    vtgx_discard(g);
}

static void the_4014_gets_dots_and_each_once(void **state)
{
    (void)state;
    static vtgx_rgb pixels[30 * 20];
    for (int i = 0; i < 30 * 20; i++)
        pixels[i] = (vtgx_rgb){100, 100, 100};
    vtgx *coarse = vtgx_open("tek4010", NULL), *fine = vtgx_open("tek4014", NULL);
    vtgx_viewport(coarse, 0, 0, 299, 19);
    vtgx_viewport(fine, 0, 0, 1199, 79);
    vtgx_draw_rgb(coarse, 300, 2, (const uint8_t *)pixels);
    vtgx_draw_rgb(fine, 300, 2, (const uint8_t *)pixels);
    const uint8_t *wanted = vtgx_get_screen(coarse)->pixels;
    assert_non_null(memchr(wanted, 1, (size_t)1024 * 780));
    assert_true(!memcmp(vtgx_get_screen(fine)->pixels, wanted, (size_t)1024 * 780));
    assert_in_range(vtgx_model_get_stats(vtgx_get_model(fine))->bytes, 1,
                    vtgx_model_get_stats(vtgx_get_model(coarse))->bytes * 3 / 2);
    vtgx_discard(coarse);
    vtgx_discard(fine);
}

static void shrinking_averages_areas(void **state)
{
    (void)state;
    vtgx_rgb pixels[3 * 3] = {[1] = {90, 0, 0}, [8] = {0, 180, 0}};
    vtgx *g = vtgx_open("png:size=2x2", NULL);
    vtgx_draw_rgb(g, 3, 3, (const uint8_t *)pixels);
    const vtgx_image *screen = vtgx_get_screen(g);
    static const vtgx_rgb wanted[] = {{20, 0, 0}, {20, 0, 0}, {0, 0, 0}, {0, 80, 0}};
    for (int i = 0; i < 4; i++)
        assert_memory_equal(&screen->palette[screen->pixels[i]], &wanted[i], sizeof *wanted);
    vtgx_discard(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_plain_and_interlaced),
        cmocka_unit_test(bad_files_are_refused_with_the_cause),
        cmocka_unit_test(fitting_keeps_the_shape),
        cmocka_unit_test(few_colours_come_through_exactly),
        cmocka_unit_test(dithering_keeps_the_tones),
        cmocka_unit_test(a_palette_of_few_hues_keeps_them_all),
        cmocka_unit_test(the_4014_gets_dots_and_each_once),
        cmocka_unit_test(shrinking_averages_areas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
