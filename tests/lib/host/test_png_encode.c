/* Images, and the PNGs made of them as libpng reads them back. */
#include "support/scene.h"
#include <vintgfx/host.h>

#include <png.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static void take_bytes(png_structp png, png_bytep bytes, size_t count)
{
    const uint8_t **next = png_get_io_ptr(png);
    memcpy(bytes, *next, count);
    *next += count;
}

static void complain(png_structp png, png_const_charp message)
{
    (void)png;
    fail_msg("libpng: %s", message);
}

static void assert_header(png_structp png, png_infop header, const vtgx_image *image)
{
    png_colorp palette;
    int entries = 0;
    png_uint_32 across = 0, down = 0;
    assert_int_equal(png_get_color_type(png, header), PNG_COLOR_TYPE_PALETTE);
    assert_int_equal(png_get_image_width(png, header), image->width);
    assert_int_equal(png_get_image_height(png, header), image->height);
    png_get_PLTE(png, header, &palette, &entries);
    assert_memory_equal(palette, image->palette, entries * sizeof *palette);
    for (int i = 0; i < image->width * image->height; i++)
        assert_true(image->pixels[i] < entries);
    assert_true(png_get_pHYs(png, header, &across, &down, NULL));
    assert_int_equal(across * image->aspect_x, down * image->aspect_y);
}

/* Returns the bit depth. */
static int assert_round_trip(const vtgx_image *image)
{
    uint8_t *data;
    size_t size;
    assert_int_equal(vtgx_image_encode(image, &data, &size), VTGX_OK);
    const uint8_t *next = data;
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, complain, complain);
    png_infop header = png_create_info_struct(png);
    png_set_read_fn(png, (void *)&next, take_bytes);
    png_read_info(png, header);
    assert_header(png, header, image);
    int depth = png_get_bit_depth(png, header);
    png_set_packing(png);
    uint8_t *row = malloc(image->width);
    for (int y = 0; y < image->height; y++) {
        png_read_row(png, row, NULL);
        assert_memory_equal(row, image->pixels + y * image->width, image->width);
    }
    png_read_end(png, NULL);
    assert_ptr_equal(next, data + size);
    png_destroy_read_struct(&png, &header, NULL);
    vtgx_image_free_encoded(data);
    free(row);
    return depth;
}

static void every_depth_and_ragged_width(void **state)
{
    (void)state;
    static const int cases[][2] = {{1, 1}, {2, 2}, {3, 2}, {4, 4}, {15, 4}, {16, 8}, {255, 8}};
    for (size_t c = 0; c < sizeof cases / sizeof *cases; c++) {
        for (int width = 1; width < 80; width++) {
            vtgx_image *image = vtgx_image_new(width, 5, 256);
            image->aspect_y = width;
            for (int i = 0; i < width * 5; i++)
                image->pixels[i] = (uint8_t)(i * i / 3 % (cases[c][0] + 1));
            image->pixels[width] = (uint8_t)cases[c][0];
            assert_int_equal(assert_round_trip(image), cases[c][1]);
            vtgx_image_free(image);
        }
    }
}

static void drawings_sparse_and_busy(void **state)
{
    (void)state;
    static const char *const devices[] = {"png",
                                          "png:size=1024x780,colors=2",
                                          "png:size=333x99,colors=256",
                                          "png:size=32767x9,colors=256",
                                          "png:size=9x9000,colors=4",
                                          "png:size=1x1"};
    for (unsigned seed = 0; seed < 60; seed++) {
        vtgx *g = vtgx_open(devices[seed % 6], NULL);
        scene_draw(g, seed, seed / 6 * 5);
        assert_round_trip(vtgx_get_screen(g));
        vtgx_discard(g);
    }
}

static void an_inverted_index_beyond_the_colours_is_in_the_palette(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("png:size=1x1,colors=5", NULL);
    vtgx_color(g, 4);
    vtgx_plot(g, 0, 0);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_color(g, 3);
    vtgx_plot(g, 0, 0);
    assert_int_equal(vtgx_get_pixel(g, 0, 0), 7);
    assert_round_trip(vtgx_get_screen(g));
    vtgx_discard(g);
}

static void limits(void **state)
{
    (void)state;
    assert_null(vtgx_image_new(0, 1, 2));
    assert_null(vtgx_image_new(1, 1, 257));
    assert_null(vtgx_image_new(VTGX_IMAGE_MAX_SIDE + 1, 1, 2));
    assert_null(vtgx_image_new(8193, 8192, 2));
    vtgx_image *image = vtgx_image_new(100, 100, 2);
    assert_null(vtgx_image_scale(image, 0));
    assert_null(vtgx_image_scale(image, 82));
    assert_int_equal(vtgx_image_save(image, "/no such folder/a.png"), VTGX_ERROR_IO);
    uint8_t *data;
    size_t size;
    assert_int_equal(vtgx_image_encode(NULL, &data, &size), VTGX_ERROR_ARGUMENT);
    assert_null(data);
    vtgx_image_free(image);
}

static void scaling_makes_pixels_square(void **state)
{
    (void)state;
    vtgx_image *image = vtgx_image_new(2, 2, 4);
    memcpy(image->pixels, "\0\1\2\3", 4);
    image->aspect_x = 2;
    image->aspect_y = 3;
    image->palette[3].blue = 7;
    vtgx_image *scaled = vtgx_image_scale(image, 2);
    assert_int_equal(scaled->width, 4);
    assert_int_equal(scaled->height, 6);
    assert_int_equal(scaled->aspect_x, scaled->aspect_y);
    assert_int_equal(scaled->palette[3].blue, 7);
    assert_memory_equal(scaled->pixels, "\0\0\1\1\0\0\1\1\0\0\1\1\2\2\3\3\2\2\3\3\2\2\3\3", 24);
    vtgx_image_free(scaled);
    vtgx_image_free(image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_depth_and_ragged_width),
        cmocka_unit_test(drawings_sparse_and_busy),
        cmocka_unit_test(an_inverted_index_beyond_the_colours_is_in_the_palette),
        cmocka_unit_test(limits),
        cmocka_unit_test(scaling_makes_pixels_square),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
