/* A program's own device, writer, link and pixels. */
#define _XOPEN_SOURCE 700

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/device.h>
#include <vintgfx/file.h>

#include "../../../examples/hpgl.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void draw_scene(vtgx *g)
{
    for (int i = 0; i < 9; i++)
        vtgx_line(g, 10 * (i * 4 % 9), 5, 10 * (i * 4 % 9) + 10, 5);
    vtgx_circle(g, 40, 30, 12);
    vtgx_text(g, 2, 10, "Hi");
}

static void assert_fails(vtgx *g, vtgx_status status, const char *words)
{
    char message[600];
    assert_int_equal(vtgx_error(g), status);
    if (!strstr(vtgx_error_message(g, message, sizeof message), words))
        fail_msg("[%s] lacks [%s]", message, words);
    vtgx_discard(g);
}

static void assert_same_screen(const vtgx_image *a, const vtgx_image *b)
{
    assert_true(a->width == b->width && a->height == b->height);
    assert_non_null(memchr(a->pixels, 1, (size_t)a->width * a->height));
    assert_memory_equal(a->pixels, b->pixels, (size_t)a->width * a->height);
}

/* ---- A registered device ---- */

static void open_plotter(vtgx *g, void *board, vtgx_link *link, vtgx_options *options)
{
    static const char *const papers[] = {"a4", "a3", NULL};
    int paper = vtgx_options_choice(options, "paper", papers);
    if (vtgx_options_text(options, "jam")) {
        vtgx_options_refuse(options, "the paper is jammed");
        return;
    }
    hpgl_init(g, board, link);
    if (paper)
        hpgl_send(g, "PS0;");
}

static const vtgx_option plotter_options[] = {
    {.name = "paper", .value = "a4|a3"}, {.name = "jam"}, {.name = NULL}};
static const vtgx_device plotter = {.name = "plotter",
                                    .options = plotter_options,
                                    .board_size = sizeof(hpgl_plotter),
                                    .open = open_plotter};

static int register_plotter(void **state)
{
    (void)state;
    return vtgx_register_device(&plotter) != VTGX_OK;
}

/* Closes `g`. The result lasts until the next call. */
static const char *output_of(vtgx *g)
{
    static char text[1 << 16];
    size_t size;
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    const uint8_t *bytes = vtgx_get_output(g, &size);
    snprintf(text, sizeof text, "%.*s", (int)size, (const char *)bytes);
    vtgx_close(g);
    return text;
}

static void a_registered_device_has_its_options(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("Plotter:paper=A3", NULL);
    vtgx_line(g, 1, 2, 3, 4);
    assert_string_equal(output_of(g), "IN;PS0;SP1;PU10,20;PD30,40;PU;SP0;\n");
    assert_fails(vtgx_open("plotter:paper=b5", NULL), VTGX_ERROR_ARGUMENT, "must be a4 or a3");
    assert_fails(vtgx_open("plotter:jam", NULL), VTGX_ERROR_ARGUMENT, "the paper is jammed");
    assert_fails(vtgx_open("plotter:ink", NULL), VTGX_ERROR_ARGUMENT, "are paper, jam, baud");
    assert_fails(vtgx_open("printer", NULL), VTGX_ERROR_ARGUMENT, ", plotter");

    g = vtgx_open("plotter", NULL);
    assert_null(vtgx_get_screen(g));
    assert_fails(g, VTGX_ERROR_UNSUPPORTED, "a picture of its screen");
}

static void a_registered_device_has_the_filters(void **state)
{
    size_t sizes[2];
    (void)state;
    for (int i = 0; i < 2; i++) {
        vtgx *g = vtgx_open(i ? "plotter:reorder" : "plotter", NULL);
        draw_scene(g);
        sizes[i] = strlen(output_of(g));
    }
    assert_true(sizes[1] < sizes[0]);

    vtgx *g = vtgx_open("plotter:buffered", NULL);
    vtgx_line(g, 0, 5, 9, 5);
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_line(g, 5, 5, 9, 5);
    assert_int_equal(vtgx_get_pixel(g, 4, 5), 1);
    assert_string_equal(output_of(g), "IN;SP1;PU0,50;PD40,50;PU;SP0;\n");
}

static void a_bad_device_is_not_registered(void **state)
{
    static const vtgx_option bad_options[] = {{.name = "a,b"}, {.name = NULL}};
    static const vtgx_device bad[] = {
        {.name = "png", .open = open_plotter},
        {.name = "plotter", .open = open_plotter},
        {.name = "a:b", .open = open_plotter},
        {.name = "", .open = open_plotter},
        {.name = "idle"},
        {.name = "odd", .open = open_plotter, .options = bad_options},
        {.name = "picture", .open = open_plotter, .output = VTGX_OUTPUT_PNG}};
    (void)state;
    for (size_t i = 0; i < COUNT(bad); i++)
        assert_int_equal(vtgx_register_device(&bad[i]), VTGX_ERROR_ARGUMENT);
    assert_int_equal(vtgx_register_device(NULL), VTGX_ERROR_ARGUMENT);
}

static void a_name_can_be_read_without_opening(void **state)
{
    vtgx_device device;
    (void)state;
    vtgx_options *options = vtgx_options_parse("GRIP4: baud = 300");
    assert_true(vtgx_describe_device(vtgx_options_device(options), &device));
    assert_string_equal(device.name, "grip4");
    assert_int_equal(device.output, VTGX_OUTPUT_BYTES);
    assert_string_equal(vtgx_options_text(options, "baud"), "300");
    assert_string_equal(vtgx_options_error(options), "");
    vtgx_options_free(options);
    options = vtgx_options_parse("vga");
    assert_int_equal(vtgx_options_device(options), -1);
    assert_non_null(strstr(vtgx_options_error(options), "unknown device 'vga'"));
    vtgx_options_free(options);
}

/* ---- Writers and links ---- */

static int write_to_stream(void *user, const void *data, size_t size)
{
    return fwrite(data, 1, size, user) == size ? 0 : EIO;
}

static void a_writer_gets_what_a_file_would(void **state)
{
    (void)state;
    for (int i = 0; vtgx_device_name(i); i++) {
        char device[64], *written;
        size_t size, wanted_size;
        snprintf(device, sizeof device, "%s:reorder", vtgx_device_name(i));
        FILE *stream = open_memstream(&written, &size);
        vtgx *g = vtgx_open_writer(device, write_to_stream, stream);
        vtgx *reference = vtgx_open(device, NULL);
        draw_scene(g);
        draw_scene(reference);
        assert_int_equal(vtgx_close(g) | vtgx_finish(reference), VTGX_OK);
        fclose(stream);
        const uint8_t *wanted = vtgx_get_output(reference, &wanted_size);
        assert_int_equal(size, wanted_size);
        assert_memory_equal(written, wanted, size);
        free(written);
        vtgx_close(reference);
    }
}

static int refuse_to_write(void *user, const void *data, size_t size)
{
    (void)data, (void)size;
    ++*(int *)user;
    return ENOSPC;
}

static void a_writer_that_fails_is_called_no_more(void **state)
{
    int calls = 0;
    (void)state;
    vtgx *g = vtgx_open_writer("grip4", refuse_to_write, &calls);
    vtgx_flush(g);
    draw_scene(g);
    vtgx_finish(g);
    assert_fails(g, VTGX_ERROR_IO, strerror(ENOSPC));
    assert_int_equal(calls, 1);
    assert_fails(vtgx_open_writer("grip4", NULL, NULL), VTGX_ERROR_ARGUMENT, "NULL");
}

/* A second model stands for the real board. */
static void a_link_gets_the_picture_through_the_filters(void **state)
{
    static const char *const boards[] = {"crt3", "cbm-a", "vis3", "grip5", "tek4010", "mfa"};
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        char device[64];
        snprintf(device, sizeof device, "%s:buffered,reorder", boards[i]);
        vtgx_model *board = vtgx_model_open(boards[i]);
        vtgx *g = vtgx_open_link(device, vtgx_model_get_link(board));
        vtgx *reference = vtgx_open(device, NULL);
        draw_scene(g);
        draw_scene(reference);
        assert_same_screen(vtgx_get_screen(g), vtgx_get_screen(reference));
        assert_int_equal(vtgx_close(g), VTGX_OK);
        assert_same_screen(vtgx_model_get_screen(board), vtgx_get_screen(reference));
        assert_int_equal(vtgx_model_get_stats(board)->warnings, 0);
        vtgx_close(reference);
        vtgx_model_close(board);
    }
}

static void lose_the_line(vtgx_link *link, uint8_t byte)
{
    (void)byte;
    link->status = VTGX_ERROR_IO;
    link->cause = "the modem has hung up";
}

static void a_link_is_checked_and_its_failure_reported(void **state)
{
    vtgx_link link = {.send = lose_the_line};
    (void)state;
    assert_fails(vtgx_open_link("crt3", &link), VTGX_ERROR_ARGUMENT, "write, read and poll");
    assert_fails(vtgx_open_link("png", &link), VTGX_ERROR_ARGUMENT, "vtgx_open_writer");
    assert_fails(vtgx_open_link("mfa", NULL), VTGX_ERROR_ARGUMENT, "NULL");
    assert_fails(vtgx_open_link("grip4", &link), VTGX_ERROR_IO, "the modem has hung up");
}

/* ---- Pixels ---- */

static void draw_with_fills(vtgx *g)
{
    vtgx_clear(g);
    draw_scene(g);
    vtgx_color(g, 3);
    vtgx_hatch(g, VTGX_HATCH_GRID);
    vtgx_flood(g, 60, 40);
    vtgx_fill_circle(g, 70, 0, 20);
}

static void own_pixels_get_the_picture_of_png_and_nothing_between_the_rows(void **state)
{
    const int width = 77, height = 50;
    (void)state;
    for (size_t stride = (size_t)width; stride <= 100; stride += 23) {
        size_t size = (size_t)(height - 1) * stride + (size_t)width;
        uint8_t *pixels = memset(test_malloc(size), 0xEE, size);
        vtgx *g = vtgx_open_pixels(pixels, width, height, stride, 16);
        vtgx *reference = vtgx_open("png:size=77x50", NULL);
        assert_int_equal(vtgx_get_pixel(g, 0, 0), 0xEE);
        draw_with_fills(g);
        draw_with_fills(reference);
        const vtgx_image *wanted = vtgx_get_screen(reference);
        assert_same_screen(vtgx_get_screen(g), wanted);
        assert_int_equal(vtgx_close(g), VTGX_OK);
        for (size_t at = 0; at < size; at++) {
            size_t x = at % stride, y = at / stride;
            assert_int_equal(pixels[at], x < (size_t)width ? wanted->pixels[y * width + x] : 0xEE);
        }
        vtgx_close(reference);
        test_free(pixels);
    }
}

static void bad_pixels_are_refused(void **state)
{
    uint8_t pixels[4] = {0};
    (void)state;
    assert_fails(vtgx_open_pixels(NULL, 2, 2, 2, 2), VTGX_ERROR_ARGUMENT, "NULL");
    assert_fails(vtgx_open_pixels(pixels, 2, 2, 1, 2), VTGX_ERROR_ARGUMENT, "stride");
    assert_fails(vtgx_open_pixels(pixels, 2, 0, 2, 2), VTGX_ERROR_ARGUMENT, "positive");
    assert_fails(vtgx_open_pixels(pixels, 2, 2, SIZE_MAX, 2), VTGX_ERROR_ARGUMENT, "limited");
    assert_fails(vtgx_open_pixels(pixels, 2, 2, 2, 257), VTGX_ERROR_ARGUMENT, "colors");
}

/* ---- Files ---- */

static void a_held_file_takes_its_place_only_when_committed(void **state)
{
    char folder[] = "held-XXXXXX", path[64];
    (void)state;
    snprintf(path, sizeof path, "%s/out", mkdtemp(folder));
    for (int commits = 0; commits < 2; commits++) {
        vtgx *g = vtgx_open("mfa", path);
        vtgx_hold_output(g);
        assert_int_equal(vtgx_finish(g), VTGX_OK);
        assert_int_not_equal(access(path, F_OK), 0);
        assert_int_equal(commits ? vtgx_commit_output(g) : VTGX_OK, VTGX_OK);
        vtgx_close(g);
        assert_int_equal(remove(path) == 0, commits);
    }
    vtgx_file *file = vtgx_file_open(path);
    assert_int_equal(vtgx_file_write(file, "x", 1) | vtgx_file_flush(file), VTGX_OK);
    assert_int_not_equal(access(path, F_OK), 0);
    assert_int_equal(vtgx_file_close(file), VTGX_OK);
    assert_int_equal(remove(path) | rmdir(folder), 0);
}

static void missing_data_is_an_argument_error(void **state)
{
    vtgx_model *model = vtgx_model_open("grip4");
    vtgx *g = vtgx_open("png", NULL);
    vtgx_interpreter *basic = vtgx_interpreter_new(g);
    (void)state;
    assert_int_equal(vtgx_model_feed(model, NULL, 0), VTGX_OK);
    assert_int_equal(vtgx_model_feed(model, NULL, 3), VTGX_ERROR_ARGUMENT);
    assert_int_equal(vtgx_interpreter_identify(NULL, 3), VTGX_PROGRAM_NONE);
    assert_int_equal(vtgx_interpreter_run(basic, NULL, 3), VTGX_ERROR_ARGUMENT);
    vtgx_interpreter_free(basic);
    vtgx_close(g);
    vtgx_model_close(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_registered_device_has_its_options),
        cmocka_unit_test(a_registered_device_has_the_filters),
        cmocka_unit_test(a_bad_device_is_not_registered),
        cmocka_unit_test(a_name_can_be_read_without_opening),
        cmocka_unit_test(a_writer_gets_what_a_file_would),
        cmocka_unit_test(a_writer_that_fails_is_called_no_more),
        cmocka_unit_test(a_link_gets_the_picture_through_the_filters),
        cmocka_unit_test(a_link_is_checked_and_its_failure_reported),
        cmocka_unit_test(own_pixels_get_the_picture_of_png_and_nothing_between_the_rows),
        cmocka_unit_test(bad_pixels_are_refused),
        cmocka_unit_test(a_held_file_takes_its_place_only_when_committed),
        cmocka_unit_test(missing_data_is_an_argument_error),
    };
    return cmocka_run_group_tests(tests, register_plotter, NULL);
}
