/* Hardcopies, read back by a printer of our own. */
#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/hardcopy.h>
#include <vintgfx/host.h>

#include <cmocka.h>

enum {
    SIDE = 1200
};

static struct {
    vtgx_link link;
    uint8_t bytes[200000];
    size_t size, jams_at;
} printer;

static struct {
    uint8_t dots[SIDE][SIDE];
    int columns, density, passes, sheets;
} paper;

static void receive(vtgx_link *link, uint8_t byte)
{
    if (printer.size == printer.jams_at) {
        link->status = VTGX_ERROR_IO;
        link->cause = "out of paper";
    } else {
        printer.bytes[printer.size++] = byte;
    }
}

static vtgx_link *new_printer(void)
{
    printer.link = (vtgx_link){.send = receive};
    printer.size = 0;
    printer.jams_at = sizeof printer.bytes;
    return &printer.link;
}

/* `fed` counts 1/216 inch. Returns the end of the data. */
static const uint8_t *print_line(const uint8_t *at, int mode, int fed)
{
    static const int densities[] = {60, 120, 120, 240, 80, 72, 90, 144};
    assert_in_range(mode, 0, 7);
    assert_in_range(fed % 3, 0, paper.passes - 1);
    paper.density = densities[mode];
    paper.columns = at[0] + 256 * at[1];
    assert_in_range(paper.columns, 1, 8 * paper.density);
    for (int x = 0; x < paper.columns; x++)
        for (int pin = 0; pin < 8; pin++)
            paper.dots[(fed / 3 + pin) * paper.passes + fed % 3][x] |= at[2 + x] >> (7 - pin) & 1;
    return at + 2 + paper.columns;
}

static void print(void)
{
    int fed = 0, spacing = 36;
    memset(&paper, 0, sizeof paper);
    paper.passes = 1;
    for (const uint8_t *at = printer.bytes; at != printer.bytes + printer.size;) {
        uint8_t byte = *at++, command = byte == 0x1B ? *at++ : 0;
        if (byte == '\n')
            fed += spacing;
        else if (byte == '\f')
            paper.sheets++;
        else if (command == '3' || command == '2')
            spacing = command == '3' ? *at++ : 36;
        else if (command == 'K' || command == 'L')
            at = print_line(at, command - 'K', fed);
        else if (command == '*')
            at = print_line(at + 1, *at, fed);
        else
            assert_int_equal(byte, '\r');
        if (spacing == 1)
            paper.passes = 2;
    }
    assert_int_equal(spacing, 36);
}

static void assert_printed(const vtgx_image *image, int shrink, bool negative)
{
    static uint8_t wanted[SIDE][SIDE];
    int columns = (image->width + shrink - 1) / shrink,
        rows = (image->height + shrink - 1) / shrink;
    print();
    memset(wanted, 0, sizeof wanted);
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            wanted[y / shrink][x / shrink] |= image->pixels[y * image->width + x] != 0;
    for (int y = 0; negative && y < rows; y++)
        for (int x = 0; x < columns; x++)
            wanted[y][x] ^= 1;
    assert_int_equal(paper.columns, columns);
    assert_true(memcmp(paper.dots, wanted, sizeof wanted) == 0);
}

static vtgx *open_and_draw(const char *device)
{
    vtgx *g = vtgx_open(device, NULL);
    vtgx_window(g, 0, 0, 100, 100);
    vtgx_rect(g, 0, 0, 100, 100);
    vtgx_color(g, 2);
    vtgx_line(g, 0, 100, 70, 0);
    vtgx_fill_circle(g, 70, 60, 12);
    vtgx_text(g, 10, 10, "Paper");
    return g;
}

static void every_pixel_is_a_dot_of_nearly_its_shape(void **state)
{
    static const struct {
        const char *device;
        unsigned flags;
        int density, passes, shrink;
    } cases[] = {
        {"crt3", 0, 144, 1, 1},
        {"crt3", VTGX_HARDCOPY_OLD_PRINTER, 120, 1, 1},
        {"cbm-a", VTGX_HARDCOPY_NEGATIVE, 72, 1, 1},
        {"png:size=1x1", 0, 72, 1, 1},
        {"png:size=37x21", VTGX_HARDCOPY_NEGATIVE | VTGX_HARDCOPY_OLD_PRINTER, 60, 1, 1},
        {"png:size=1024x780", VTGX_HARDCOPY_NO_FEED, 144, 2, 1},
        {"png:size=1152x17", VTGX_HARDCOPY_NEGATIVE, 144, 2, 1},
        {"png:size=1153x17", 0, 144, 2, 2},
        {"png:size=3001x100", VTGX_HARDCOPY_NEGATIVE, 144, 2, 3},
    };
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        vtgx *g = open_and_draw(cases[i].device);
        vtgx_hardcopy(g, new_printer(), cases[i].flags);
        assert_printed(vtgx_get_screen(g), cases[i].shrink,
                       cases[i].flags & VTGX_HARDCOPY_NEGATIVE);
        assert_int_equal(paper.density, cases[i].density);
        assert_int_equal(paper.passes, cases[i].passes);
        assert_int_equal(paper.sheets, !(cases[i].flags & VTGX_HARDCOPY_NO_FEED));
        assert_int_equal(vtgx_close(g), VTGX_OK);
    }
}

static void the_bytes_are_those_of_esc_p(void **state)
{
    static const uint8_t wanted[] = {0x1B, '3',  24,   0x1B, '*',  5,   2,   0,
                                     0x80, 0x20, '\r', '\n', 0x1B, '2', '\f'};
    vtgx_image *image = vtgx_image_new(2, 3, 2);
    (void)state;
    image->pixels[0] = image->pixels[5] = 1;
    assert_int_equal(vtgx_image_hardcopy(image, new_printer(), 0), VTGX_OK);
    assert_int_equal(printer.size, sizeof wanted);
    assert_memory_equal(printer.bytes, wanted, sizeof wanted);
    vtgx_image_free(image);
}

static void a_device_without_readback_prints_from_its_model(void **state)
{
    char message[200], path[] = "hardcopy-XXXXXX";
    vtgx *g = open_and_draw("tek4010");
    (void)state;
    vtgx_hardcopy(g, new_printer(), 0);
    assert_int_equal(printer.size, 0);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_UNSUPPORTED);
    assert_non_null(strstr(vtgx_error_message(g, message, sizeof message), "readback"));
    vtgx_clear_error(g);

    close(mkstemp(path));
    assert_int_equal(vtgx_image_save_hardcopy(vtgx_get_screen(g), path, 0), VTGX_OK);
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    printer.size = fread(printer.bytes, 1, sizeof printer.bytes, file);
    fclose(file);
    remove(path);
    assert_printed(vtgx_get_screen(g), 1, false);
    vtgx_close(g);
}

static void failures_name_their_cause(void **state)
{
    char message[200];
    vtgx *g = open_and_draw("crt3");
    (void)state;
    assert_int_equal(vtgx_image_save_hardcopy(vtgx_get_screen(g), "no/such/folder", 0),
                     VTGX_ERROR_IO);
    assert_int_equal(errno, ENOENT);
    assert_int_equal(vtgx_image_save_hardcopy(NULL, "-", 0), VTGX_ERROR_ARGUMENT);
    vtgx_hardcopy(g, NULL, 0);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    vtgx_clear_error(g);

    vtgx_link *link = new_printer();
    printer.jams_at = 1000;
    vtgx_hardcopy(g, link, 0);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_IO);
    assert_string_equal(vtgx_error_message(g, message, sizeof message), "crt3: out of paper");
    vtgx_close(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pixel_is_a_dot_of_nearly_its_shape),
        cmocka_unit_test(the_bytes_are_those_of_esc_p),
        cmocka_unit_test(a_device_without_readback_prints_from_its_model),
        cmocka_unit_test(failures_name_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
