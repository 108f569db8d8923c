#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/trace/trace.h"

#define BYTES(text) text, sizeof(text) - 1
#define BINARY_HEADER "\x89VGT\001crt3\0"

enum {
    ROOM = 4096
};

static size_t load(const char *name, char bytes[ROOM])
{
    char path[ROOM];
    const char *source = getenv("VINTGFX_SOURCE");
    snprintf(path, sizeof path, "%s/tests/lib/host/traces/%s", source ? source : ".", name);
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    size_t size = fread(bytes, 1, ROOM, file);
    fclose(file);
    return size;
}

/* A byte at a time, which is the hardest chunking. */
static vtgx_model *play(const char *device, const void *trace, size_t size)
{
    vtgx_model *model = vtgx_model_open(device);
    for (size_t i = 0; i < size; i++)
        vtgx_model_feed(model, (const char *)trace + i, 1);
    vtgx_model_finish(model);
    return model;
}

static void assert_shows_the_stored_picture(const void *trace, size_t size)
{
    vtgx_model *model = play("crt3", trace, size);
    assert_string_equal(vtgx_model_error_message(model), "");
    const vtgx_image *page = vtgx_model_get_page(model);
    for (int y = 0; y < page->height; y++) {
        for (int x = 0; x < page->width; x++) {
            bool lit = (y == 32 && x >= 16 && x <= 116) || (x == 116 && y >= 32 && y <= 82);
            if (page->pixels[(page->height - 1 - y) * page->width + x] != lit)
                fail_msg("pixel (%d,%d) is wrong", x, y);
        }
    }
    const vtgx_stats *stats = vtgx_model_get_stats(model);
    assert_int_equal(stats->writes, 9);
    assert_int_equal(stats->reads, 1);
    assert_int_equal(stats->polls, 4);
    assert_int_equal(stats->warnings, 0);
    vtgx_model_close(model);
}

static void stored_version_1_traces_still_render(void **state)
{
    (void)state;
    char bytes[ROOM];
    assert_shows_the_stored_picture(bytes, load("version1.trace", bytes));
    size_t size = load("version1.bin", bytes);
    assert_shows_the_stored_picture(bytes, size);
    memset(bytes + size, 0x1A, 128 - size);
    assert_shows_the_stored_picture(bytes, 128);
}

static void ignore_header(vtgi_trace_reader *reader, const char *device)
{
    (void)reader, (void)device;
}

static void copy_access(vtgi_trace_reader *reader, const vtgi_access *access)
{
    vtgi_trace_put(reader->user, access);
}

static void convert(const void *trace, size_t size, vtgi_output *output, bool binary)
{
    vtgi_trace_writer writer;
    vtgi_trace_reader reader = {ignore_header, copy_access, &writer};
    vtgi_output_open(output, NULL);
    vtgi_trace_begin(&writer, output, "crt3:base=40", binary);
    assert_true(vtgi_trace_feed(&reader, trace, size) && vtgi_trace_finish(&reader));
    vtgi_trace_end(&writer);
}

static void the_binary_form_is_still_written_as_stored(void **state)
{
    (void)state;
    char bytes[ROOM];
    vtgi_output output;
    convert(bytes, load("version1.trace", bytes), &output, true);
    assert_int_equal(output.used, load("version1.bin", bytes));
    assert_memory_equal(output.buffer, bytes, output.used);
    vtgi_output_release(&output);
}

static void random_accesses_survive_both_forms(void **state)
{
    (void)state;
    vtgi_output text, binary, again;
    vtgi_trace_writer writer;
    vtgi_output_open(&text, NULL);
    vtgi_trace_begin(&writer, &text, "crt3:base=40", false);
    uint32_t random = 1;
    for (int i = 0; i < 20000; i++) {
        random = random * 1664525 + 1013904223;
        /* Few addresses and masks, so that polls repeat and bases return. */
        vtgi_access access = {"WRPP"[random >> 30], random >> 12 & 0x8041, random >> 20 & 0x81, 4};
        vtgi_trace_put(&writer, &access);
    }
    convert(text.buffer, text.used, &binary, true);
    convert(binary.buffer, binary.used, &again, false);
    assert_int_equal(again.used, text.used);
    assert_memory_equal(again.buffer, text.buffer, text.used);
    vtgi_output_release(&text);
    vtgi_output_release(&binary);
    vtgi_output_release(&again);
}

typedef struct spelling {
    const char *prefix, *line_end, *blank, *suffix;
    bool lower_case;
    int utf16; /* 1 little-endian, 2 big-endian */
} spelling;

static size_t respell(const char *text, size_t size, const spelling *how, char out[4 * ROOM])
{
    char plain[2 * ROOM] = "";
    for (size_t i = 0; i < size; i++) {
        bool lower = how->lower_case && text[i] >= 'A' && text[i] <= 'Z';
        char letter[] = {(char)(lower ? text[i] - 'A' + 'a' : text[i]), '\0'};
        const char *put = text[i] == '\n' ? how->line_end : text[i] == ' ' ? how->blank : letter;
        vtgi_append(plain, sizeof plain, "%s", put);
    }
    vtgi_append(plain, sizeof plain, "%s", how->suffix);
    size_t length = (size_t)sprintf(out, "%s", how->prefix);
    for (const char *at = plain; *at; at++) {
        if (how->utf16 == 2)
            out[length++] = 0;
        out[length++] = *at;
        if (how->utf16 == 1)
            out[length++] = 0;
    }
    return length;
}

static void text_reads_the_same_however_it_was_saved(void **state)
{
    static const spelling spellings[] = {
        {"", "\r\n", " ", "\x1A\x1A junk"},
        {"", "\r", "\t", ""},
        {"\n", " \n\n  ", "   ", "# caf\xE9"},
        {"\xEF\xBB\xBF", "\n", " ", "", true},
        {"\xFF\xFE", "\r\n", " ", "\x1A", false, 1},
        {"\xFE\xFF", "\n", " ", "", false, 2},
        {"", "\n", " ", "", false, 1},
        {"", "\n", " ", "", false, 2},
    };
    (void)state;
    char text[ROOM], variant[4 * ROOM];
    size_t size = load("version1.trace", text);
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        assert_shows_the_stored_picture(variant, respell(text, size, &spellings[i], variant));
    assert_shows_the_stored_picture(text, size - 1);
}

static void assert_refused(const char *trace, size_t size, const char *beginning)
{
    vtgx_model *model = play("crt3", trace, size);
    assert_int_equal(vtgx_model_error(model), VTGX_ERROR_FORMAT);
    if (strncmp(vtgx_model_error_message(model), beginning, strlen(beginning)) != 0)
        fail_msg("'%s' does not begin '%s'", vtgx_model_error_message(model), beginning);
    vtgx_model_close(model);
}

static void malformed_text_is_refused_with_its_line(void **state)
{
    (void)state;
    assert_refused(BYTES("W 31 03\r\n\r\nX 31 03\r\n"), "line 3: 'X' is not an operation");
    assert_refused(BYTES("\rW 31"), "line 2: W needs an address and a value");
    assert_refused(BYTES("P 30 04\n"), "line 1: P needs an address, a mask and a value");
    assert_refused(BYTES("W 10030 03\n"), "line 1: the address '10030'");
    assert_refused(BYTES("W 31 100\n"), "line 1: the value '100'");
    assert_refused(BYTES("W 31 -1\n"), "line 1: the value '-1'");
    assert_refused(BYTES("P 30 0G 04\n"), "line 1: the mask '0G'");
    assert_refused(BYTES("W 31 03 04\n"), "line 1: '04' follows the value");
    assert_refused(BYTES("W 31 03\nW\x1B[2J"), "line 2: the control code 1Bh");
    assert_refused(BYTES("W 31\xC2\xA0 03\n"), "line 1: a character that is not ASCII");
    assert_refused(BYTES("\xFF\xFEW\0 "), "line 1: the file ends in the middle");
    assert_refused(BYTES("# only a comment\n"), "the trace is empty");
    assert_refused(BYTES("# vintgfx trace 2 crt3\n"), "line 1: the trace is of version 2");
    assert_refused(BYTES("# vintgfx trace 1 cbm-a\n"),
                   "line 1: this is a trace for cbm-a, not for");
    assert_refused(BYTES("# vintgfx trace 1 crt9\n"), "line 1: in the header, unknown device");
    assert_refused(BYTES("# vintgfx trace 1 crt3:base=q\n"), "line 1: in the header, base must");

    char endless[ROOM];
    memset(endless, '0', sizeof endless);
    assert_refused(endless, sizeof endless, "line 1: the line is too long");
    endless[0] = 0x1A;
    assert_refused(endless, sizeof endless, "line 1: the file goes on after");
}

static void malformed_records_are_refused_with_their_offset(void **state)
{
    (void)state;
    assert_refused(BYTES("\x89VGT\x02"), "offset 0: the trace is of version 2");
    assert_refused(BYTES(BINARY_HEADER "\x31\x03\x1A\x1A"), "offset 14: the trace is cut short");
    assert_refused(BYTES(BINARY_HEADER "\x31"), "offset 10: the trace is cut short");
    assert_refused(BYTES(BINARY_HEADER "\xC1"), "offset 10: a poll is repeated");
    assert_refused(BYTES(BINARY_HEADER "\x71\x03"), "offset 10: a poll is repeated");
    assert_refused(BYTES(BINARY_HEADER "\xC3"), "offset 10: no record begins with C3h");
    assert_refused(BYTES(BINARY_HEADER "\xC2\x01\x00"), "offset 10: the base 0001h");
    assert_refused(BYTES(BINARY_HEADER "\xC0\x40\x04\x04"), "offset 10: the poll lies 40h");

    char endless[ROOM] = "\x89VGT\x01";
    memset(endless + 5, 'a', sizeof endless - 5);
    assert_refused(endless, sizeof endless, "offset 0: the device name in the header has no end");
}

static void keep_line(void *kept, const char *line)
{
    vtgi_append(kept, ROOM, "%s\n", line);
}

static void warnings_and_the_listing_name_the_line(void **state)
{
    (void)state;
    char warnings[ROOM] = "", listing[ROOM] = "";
    vtgx_model *model = vtgx_model_open("crt3");
    vtgx_model_on_warning(model, keep_line, warnings);
    vtgx_model_on_listing(model, keep_line, listing);
    assert_int_equal(vtgx_model_feed(model, BYTES("# no header\nw 31 3\nP 30 04 08\n")), VTGX_OK);
    assert_non_null(strstr(warnings, "line 3: this poll would never end"));
    assert_non_null(strstr(listing, "      2  W 0031 03     "));
    assert_non_null(strstr(listing, "      3  P 0030 04 08"));
    vtgx_model_close(model);
}

static void the_header_carries_the_wiring_only(void **state)
{
    static const char header[] = "# vintgfx trace 1 cbm-a:layout=manual\n";
    (void)state;
    size_t size;
    vtgx *g = vtgx_open("CBM-A:exact,layout=manual,buffered", NULL);
    vtgx_line(g, 10, 20, 300, 400);
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    const uint8_t *trace = vtgx_get_output(g, &size);
    assert_memory_equal(trace, header, sizeof header - 1);
    vtgx_model *model = play("cbm-a", trace, size);
    assert_memory_equal(vtgx_model_get_page(model)->pixels, vtgx_get_screen(g)->pixels, 512 * 512);
    assert_int_equal(vtgx_model_get_stats(model)->pages, 1);
    vtgx_model_close(model);
    vtgx_close(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stored_version_1_traces_still_render),
        cmocka_unit_test(the_binary_form_is_still_written_as_stored),
        cmocka_unit_test(random_accesses_survive_both_forms),
        cmocka_unit_test(text_reads_the_same_however_it_was_saved),
        cmocka_unit_test(malformed_text_is_refused_with_its_line),
        cmocka_unit_test(malformed_records_are_refused_with_their_offset),
        cmocka_unit_test(warnings_and_the_listing_name_the_line),
        cmocka_unit_test(the_header_carries_the_wiring_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
