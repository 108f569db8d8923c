#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdio.h>
#include <string.h>

#include "host/open/spec.h"

static void assert_refused(const char *device, const char *words)
{
    char message[1024];
    vtgx *g = vtgx_open(device, NULL);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    if (!strstr(vtgx_error_message(g, message, sizeof message), words))
        fail_msg("'%s' lacks '%s'", message, words);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
}

static void mistakes_are_refused_with_what_is_valid(void **state)
{
    (void)state;
    assert_refused("vga", "unknown device 'vga'; the devices are png, ");
    assert_refused("", "crt3");
    assert_refused(NULL, "crt3");
    assert_refused("crt3:fast", "unknown option 'fast'; the options are base, ");
    assert_refused("crt3:baud=9600", "binary");
    assert_refused("png:binary", "size");
    assert_refused("png:exact=0", "takes no value");
    assert_refused("png:colors", "colors must be a number from 2 to 256");
    assert_refused("png:colors=257", "not '257'");
    assert_refused("png:colors=99999999999999999999999", "colors must be");
    assert_refused("crt3:base=xyz", "hexadecimal");
    assert_refused("cbm-a:layout=odd", "wired or manual");
    assert_refused("tek4010:baud=0", "baud must be");
    assert_refused("tek4010:flow=dtr", "xonxoff, rtscts or none");
    assert_refused("png:\x1B[2J", "1Bh");

    char huge[1000] = "png:";
    memset(huge + 4, ',', sizeof huge - 5);
    assert_refused(huge, "longer than 255");
}

static void case_and_spaces_do_not_matter_and_the_last_value_counts(void **state)
{
    (void)state;
    vtgx *g = vtgx_open(" PNG : colors=2, Size = 20x10,,colors=4", NULL);
    assert_int_equal(vtgx_get_info(g)->width, 20);
    assert_int_equal(vtgx_get_info(g)->colors, 4);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void addresses_are_hexadecimal_however_written(void **state)
{
    static const char *const names[] = {"crt3:base=40", "crt3:base=40h", "crt3:base=0X40",
                                        "crt3:base=$40"};
    (void)state;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        vtgi_spec spec;
        assert_true(vtgi_spec_parse(&spec, names[i]));
        assert_int_equal(vtgi_spec_address(&spec, "base", 0xFF, 0), 0x40);
        assert_int_equal(vtgi_spec_address(&spec, "base", 0x3F, 7), 7);
        assert_true(vtgi_spec_refused(&spec));
    }
}

static void all_that_is_listed_can_be_named(void **state)
{
    (void)state;
    int device = 0;
    for (; vtgx_device_name(device); device++) {
        vtgx *g = vtgx_open(vtgx_device_name(device), NULL);
        assert_string_equal(vtgx_get_info(g)->name, vtgx_device_name(device));
        assert_non_null(vtgx_device_summary(device));
        assert_int_equal(vtgx_close(g), VTGX_OK);

        vtgx_option option;
        for (int i = 0; vtgx_device_option(device, i, &option); i++) {
            char name[VTGI_SPEC_SIZE];
            vtgi_spec spec;
            snprintf(name, sizeof name, "%s:%s", vtgx_device_name(device), option.name);
            vtgi_spec_parse(&spec, name);
            assert_true(vtgi_spec_has(&spec, option.name));
        }
    }
    assert_true(device > 1);
    assert_null(vtgx_device_name(-1));
    assert_false(vtgx_device_option(device, 0, &(vtgx_option){0}));
}

static void a_failed_open_is_safe_to_draw_on_and_keeps_its_error(void **state)
{
    (void)state;
    size_t size = 1;
    vtgx *g = vtgx_open("nothing", NULL);
    vtgx_clear(g);
    vtgx_fit_window(g, 0, 0, 100, 100);
    vtgx_line(g, -5, -5, 500, 500);
    vtgx_fill_circle(g, 0, 0, 50);
    vtgx_text(g, 0, 0, "text");
    vtgx_flood(g, 0, 0);
    assert_int_equal(vtgx_key(g, 0), -1);
    assert_null(vtgx_get_screen(g));
    assert_null(vtgx_get_model(g));
    assert_null(vtgx_get_output(g, &size));
    assert_int_equal(size, 0);
    vtgx_clear_error(g);
    assert_int_equal(vtgx_flush(g), VTGX_ERROR_ARGUMENT);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
}

static void a_failed_model_is_safe_too(void **state)
{
    (void)state;
    vtgx_model *model = vtgx_model_open("png");
    vtgx_link *link = vtgx_model_get_link(model);
    link->send(link, 'A');
    link->write(link, 0x30, 0);
    link->poll(link, 0x30, 4, 4);
    assert_int_equal(link->receive(link, 0), -1);
    vtgx_model_point_at(model, 0, 0, ' ');
    assert_int_equal(vtgx_model_feed(model, "A", 1), VTGX_ERROR_ARGUMENT);
    assert_null(vtgx_model_get_page(model));
    assert_non_null(strstr(vtgx_model_error_message(model), "no model"));
    vtgx_model_close(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mistakes_are_refused_with_what_is_valid),
        cmocka_unit_test(case_and_spaces_do_not_matter_and_the_last_value_counts),
        cmocka_unit_test(addresses_are_hexadecimal_however_written),
        cmocka_unit_test(all_that_is_listed_can_be_named),
        cmocka_unit_test(a_failed_open_is_safe_to_draw_on_and_keeps_its_error),
        cmocka_unit_test(a_failed_model_is_safe_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
