#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>
#include <vintgfx/gsx.h>
#include <vintgfx/host.h>

#define WORDS 600
#define SMALL "png:size=96x64,colors=16"
#define LIST(...) (const int16_t[]){__VA_ARGS__}, sizeof((int16_t[]){__VA_ARGS__}) / 2
#define NONE NULL, 0

static vtgx *g;
static vtgx_gsx gsx;
static int16_t contrl[VTGX_GSX_CONTRL_WORDS], intin[WORDS], ptsin[WORDS], intout[WORDS];
static int16_t ptsout[VTGX_GSX_PTSOUT_WORDS];
static const char *typed;

static void call(int opcode, const int16_t *words, size_t count, const int16_t *points, size_t size)
{
    contrl[0] = (int16_t)opcode;
    contrl[1] = (int16_t)(size / 2);
    contrl[2] = contrl[4] = 99;
    contrl[3] = (int16_t)count;
    for (size_t i = 0; i < count; i++)
        intin[i] = words[i];
    for (size_t i = 0; i < size; i++)
        ptsin[i] = points[i];
    vtgx_gsx_device_call(&gsx, contrl, intin, ptsin, intout, ptsout);
}

static int set(int opcode, int value)
{
    call(opcode, LIST((int16_t)value), NONE);
    assert_int_equal(contrl[2], 0);
    return intout[0];
}

#define function(opcode, id, ...) (contrl[5] = (id), call(opcode, __VA_ARGS__))
#define escape(id, ...) function(VTGX_GSX_ESCAPE, id, __VA_ARGS__)
#define gdp(id, ...) function(VTGX_GSX_GDP, id, __VA_ARGS__)
#define assert_words(array, ...)                                                                   \
    assert_memory_equal(array, ((int16_t[]){__VA_ARGS__}), sizeof((int16_t[]){__VA_ARGS__}))

static int next_typed(vtgx *context, unsigned milliseconds)
{
    (void)context, (void)milliseconds;
    return *typed ? *typed++ : -1;
}

static void open_workstation(const char *device, int lean)
{
    g = vtgx_open(device, NULL);
    (lean ? vtgx_gsx_init_lean : vtgx_gsx_init)(&gsx, g, WORDS);
    call(VTGX_GSX_OPEN, LIST(1, 1, 7, 1, 7, 1, 7, 0, 1, 7), NONE);
}

static void close_workstation(void)
{
    call(VTGX_GSX_CLOSE, NONE, NONE);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static int lit(void)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    int count = 0;

    for (int i = 0; i < screen->width * screen->height; i++)
        count += screen->pixels[i] != 0;
    return count;
}

/* Also closes the reference and clears the workstation. */
static void assert_shows(vtgx *reference)
{
    const vtgx_image *wanted = vtgx_get_screen(reference);

    assert_true(lit());
    assert_memory_equal(vtgx_get_screen(g)->pixels, wanted->pixels,
                        (size_t)wanted->width * wanted->height);
    vtgx_close(reference);
    call(VTGX_GSX_CLEAR, NONE, NONE);
}

static void open_describes_the_device(void **state)
{
    (void)state;
    open_workstation("vis3", 0);
    assert_words(contrl + 2, 6, 10, 45);
    assert_words(intout, 383, 287, 1, 625, 625, 16, 5, 31, 5, 30, 2, 6, 6, 16, 4, 1, 2, 3, 4, -1);
    assert_words(intout + 25, 3, 0, 3, 3, -1, -1, -1, -1, -1, -1, 1, 1, 1, 1, 16, 1, 0, 0, 0, 2);
    assert_words(ptsout, 0, 7, 0, 112, 1, 0, 31, 0, 0, 5, 0, 63);
    close_workstation();
    open_workstation("grip5:color", 0);
    assert_words(intout + 39, 4096);
    close_workstation();
    open_workstation("png", 0);
    assert_words(intout + 39, 0);
    close_workstation();
    open_workstation("crt3", 1);
    assert_words(intout, 511, 255, 1, 468, 936, 16, 5, 1, 5, 30, 1, 6, 6, 2, 1, 1, -1);
    assert_words(intout + 35, 0, 1, 1, 0, 2, 1, 0, 0, 0, 2);
    close_workstation();
}

static void setters_answer_with_their_choice(void **state)
{
    (void)state;
    open_workstation(SMALL, 0);
    assert_int_equal(set(VTGX_GSX_LINE_TYPE, 6), 1);
    assert_int_equal(set(VTGX_GSX_MARKER_TYPE, 0), 3);
    assert_int_equal(set(VTGX_GSX_FILL_INTERIOR, 4), 0);
    assert_int_equal(set(VTGX_GSX_TEXT_COLOR, 99), 15);
    assert_int_equal(set(VTGX_GSX_TEXT_ANGLE, 1000), 900);
    assert_int_equal(set(VTGX_GSX_TEXT_ANGLE, 3500), 0);
    assert_int_equal(set(VTGX_GSX_TEXT_FONT, 2), 2);
    assert_int_equal(set(VTGX_GSX_TEXT_ANGLE, 1000), 1000);
    call(VTGX_GSX_TEXT_HEIGHT, NONE, LIST(0, 20));
    assert_words(ptsout, 10, 14, 12, 16);
    call(VTGX_GSX_MARKER_HEIGHT, NONE, LIST(0, 10));
    assert_words(ptsout, 0, 9);
    call(77, NONE, NONE);
    assert_words(contrl + 2, 0, 0, 0);
    close_workstation();
    open_workstation("tek4010", 0);
    assert_int_equal(set(VTGX_GSX_WRITING_MODE, 3), 2);
    close_workstation();
}

static void scales_as_gdos_does(void **state)
{
    (void)state;
    open_workstation("png:size=640x780", 0);
    for (int ndc = -32768; ndc < 32768; ndc += 97) {
        int x = (ndc & 0x7FFF) * 640 >> 15, y = (ndc & 0x7FFF) * 780 >> 15;
        contrl[0] = VTGX_GSX_POLYMARKER;
        contrl[1] = 1;
        ptsin[0] = ptsin[1] = (int16_t)ndc;
        vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, ptsout);
        assert_int_equal(vtgx_get_pixel(g, x, y), 1);
        assert_int_equal(ptsin[0], ndc);
        vtgx_put_block(g, x, y, 1, 1, (const uint8_t[]){0});
    }
    contrl[0] = VTGX_GSX_TEXT_HEIGHT;
    ptsin[1] = 1000;
    vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, ptsout);
    assert_words(ptsout, (15 * 65536 / 640 + 1) / 2, (21 * 65536 / 780 + 1) / 2);
    close_workstation();
}

static void what_open_advertises_can_be_set(void **state)
{
    static const char *const devices[] = {"crt3", "vis3", "grip4", "grip4:interlace", "tek4010"};
    /* The opcode, and the place of its largest size in Open's answer and in its own. */
    static const int sizes[][3] = {
        {VTGX_GSX_TEXT_HEIGHT, 3, 1}, {VTGX_GSX_LINE_WIDTH, 6, 0}, {VTGX_GSX_MARKER_HEIGHT, 11, 1}};
    int16_t advertised[VTGX_GSX_PTSOUT_WORDS];

    (void)state;
    for (size_t device = 0; device < sizeof devices / sizeof *devices; device++) {
        open_workstation(devices[device], 0);
        vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, advertised);
        for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
            contrl[0] = (int16_t)sizes[i][0];
            contrl[1] = 1;
            ptsin[0] = ptsin[1] = advertised[sizes[i][1]];
            vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, ptsout);
            assert_int_equal(ptsout[sizes[i][2]], advertised[sizes[i][1]]);
        }
        close_workstation();
    }
}

static void menus_stay_white_when_white_is_redefined(void **state)
{
    vtgx_rgb shown;

    (void)state;
    open_workstation("vis3", 0);
    call(VTGX_GSX_SET_COLOR, LIST(7, 1000, 0, 1000), NONE);
    call(VTGX_GSX_SET_COLOR, LIST(15, 0, 0, 0), NONE);
    escape(12, LIST('H'), NONE);
    vtgx_get_palette(g, vtgx_get_pixel(g, 0, 287), &shown);
    assert_memory_equal(&shown, (&(vtgx_rgb){255, 255, 255}), sizeof shown);
    close_workstation();
}

static void check_figures(void)
{
    static const vtgx_point zigzag[] = {{-40, 3}, {50, 60}, {90, 10}, {20, 20}};
    vtgx *reference = vtgx_open(SMALL, NULL);

    set(VTGX_GSX_FILL_INTERIOR, 3);
    set(VTGX_GSX_FILL_STYLE, 5);
    set(VTGX_GSX_FILL_COLOR, 5);
    gdp(1, NONE, LIST(5, 5, 200, 30));
    set(VTGX_GSX_LINE_TYPE, 4);
    set(VTGX_GSX_LINE_COLOR, 1);
    call(VTGX_GSX_POLYLINE, NONE, LIST(-40, 3, 50, 60, 90, 10, 20, 20));
    set(VTGX_GSX_TEXT_ANGLE, 900);
    call(VTGX_GSX_TEXT_HEIGHT, NONE, LIST(0, 14));
    call(VTGX_GSX_TEXT, LIST('A', 'g', 27), LIST(40, 8));
    set(VTGX_GSX_MARKER_TYPE, 3);
    call(VTGX_GSX_POLYMARKER, NONE, LIST(70, 50, 0, 63));

    vtgx_mode(reference, VTGX_MODE_REPLACE);
    vtgx_color(reference, 7);
    vtgx_pattern(reference, (const uint8_t[]){128, 128, 128, 128, 128, 128, 128, 255});
    vtgx_fill_rect(reference, 5, 5, 200, 30);
    vtgx_color(reference, 2);
    vtgx_dash(reference, VTGX_DASH_DOT_DASH);
    vtgx_polyline(reference, zigzag, 4);
    vtgx_color(reference, 1);
    vtgx_cell_font(reference, 12, 16);
    vtgx_text_angle(reference, 900);
    vtgx_text(reference, 42, 8, "Ag\x1B");
    vtgx_marker(reference, 70, 50, VTGX_MARKER_STAR, 5);
    vtgx_marker(reference, 0, 63, VTGX_MARKER_STAR, 5);
    assert_shows(reference);
}

static void check_areas_and_modes(void)
{
    set(VTGX_GSX_FILL_INTERIOR, 1);
    set(VTGX_GSX_WRITING_MODE, 3);
    call(VTGX_GSX_FILLED_AREA, NONE, LIST(10, 10, 39, 10, 39, 29, 30, 29, 25, 15, 20, 29, 10, 29));
    assert_in_range(lit(), 525, 545);
    assert_int_equal(vtgx_get_pixel(g, 25, 25), 0);
    assert_true(vtgx_get_pixel(g, 10, 29) && vtgx_get_pixel(g, 39, 10));
    set(VTGX_GSX_WRITING_MODE, 4);
    gdp(1, NONE, LIST(39, 29, 10, 10));
    assert_int_equal(lit(), 0);

    set(VTGX_GSX_FILL_INTERIOR, 0);
    set(VTGX_GSX_WRITING_MODE, 3);
    gdp(1, NONE, LIST(10, 10, 19, 29));
    assert_int_equal(lit(), 2 * 10 + 2 * 18);
    call(VTGX_GSX_FILLED_AREA, NONE, LIST(10, 10, 19, 10, 19, 29, 10, 29));
    assert_int_equal(lit(), 0);
}

static void both_forms_draw_what_the_library_does(void **state)
{
    (void)state;
    for (int lean = 0; lean < 2; lean++) {
        open_workstation(SMALL, lean);
        check_figures();
        check_areas_and_modes();
        close_workstation();
    }
}

static void draws_round_figures_and_wide_lines(void **state)
{
    vtgx *reference = vtgx_open(SMALL, NULL);

    (void)state;
    open_workstation(SMALL, 0);
    call(VTGX_GSX_LINE_WIDTH, NONE, LIST(3, 0));
    gdp(4, NONE, LIST(20, 20, 30, 20, 10, 0));
    gdp(2, LIST(0, 1800), LIST(50, 30, 0, 0, 0, 0, 25, 0));
    set(VTGX_GSX_FILL_INTERIOR, 1);
    gdp(3, LIST(2700, 450), LIST(70, 20, 0, 0, 0, 0, 15, 0));
    set(VTGX_GSX_TEXT_FONT, 2);
    call(VTGX_GSX_TEXT, LIST(0xE4), LIST(3, 51));
    vtgx_mode(reference, VTGX_MODE_REPLACE);
    vtgx_circle(reference, 20, 20, 10);
    vtgx_fill_pie(reference, 70, 20, 15, 2700, 450);
    vtgx_stroke_font(reference, 6, 8);
    vtgx_text(reference, 3, 50, "\xC3\xA4");
    vtgx_line_width(reference, 3);
    vtgx_arc(reference, 50, 30, 25, 0, 1800);
    assert_shows(reference);
    close_workstation();
}

static void a_long_polyline_is_whole(void **state)
{
    int16_t points[WORDS];

    (void)state;
    open_workstation("png:size=300x8", 0);
    for (int i = 0; i < WORDS; i++)
        points[i] = (int16_t)(i % 2 ? 4 : i / 2);
    call(VTGX_GSX_POLYLINE, NONE, points, WORDS);
    assert_int_equal(lit(), 300);
    call(VTGX_GSX_FILLED_AREA, NONE, points, WORDS);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_LIMIT);
}

static void cell_arrays_stretch_and_read_back(void **state)
{
    (void)state;
    open_workstation(SMALL, 0);
    memcpy(contrl + 5, (int16_t[]){3, 2, 2, 1}, 8);
    call(VTGX_GSX_CELL_ARRAY, LIST(1, 2, 9, 5, 12), LIST(10, 10, 13, 11));
    assert_int_equal(vtgx_get_pixel(g, 10, 11), 2);
    memcpy(contrl, (int16_t[]){VTGX_GSX_INQUIRE_CELLS, 2, 0, 20, 0, 5, 4}, 14);
    vtgx_gsx_device_call(&gsx, contrl, intin, ptsin, intout, ptsout);
    assert_words(contrl + 7, 4, 2, 0);
    assert_words(intout, 1, 1, 2, 2);
    assert_words(intout + 5, 5, 5, 12, 12);
    close_workstation();
}

static void colours_are_kept_as_asked_and_as_shown(void **state)
{
    (void)state;
    open_workstation("vis3", 0);
    call(VTGX_GSX_INQUIRE_COLOR, LIST(5, 0), NONE);
    assert_words(intout, 5, 1000, 1000, 0);
    call(VTGX_GSX_SET_COLOR, LIST(5, 100, 600, 700), NONE);
    call(VTGX_GSX_INQUIRE_COLOR, LIST(5, 0), NONE);
    assert_words(intout, 5, 100, 600, 700);
    call(VTGX_GSX_INQUIRE_COLOR, LIST(5, 1), NONE);
    assert_words(intout, 5, 0, 667, 667);
    close_workstation();
}

static void escapes_make_a_text_screen(void **state)
{
    (void)state;
    for (int lean = 0; lean < 2; lean++) {
        vtgx *reference = vtgx_open(SMALL, NULL);
        open_workstation(SMALL, lean);
        escape(1, NONE, NONE);
        assert_words(intout, 8, 16);
        escape(11, LIST(99, 2), NONE);
        escape(12, LIST('z'), NONE);
        escape(8, NONE, NONE);
        for (const char *moves = "\4\7\5\6\6\5\4\7"; *moves; moves++)
            escape((uint8_t)*moves, NONE, NONE);
        escape(12, LIST('a', 'b', 'c'), NONE);
        escape(7, NONE, NONE);
        escape(9, NONE, NONE);
        escape(13, NONE, NONE);
        escape(12, LIST(' '), NONE);
        escape(15, NONE, NONE);
        assert_words(intout, 2, 5);
        escape(18, NONE, LIST(50, 20));
        escape(18, NONE, LIST(60, 20));
        assert_int_equal(vtgx_get_pixel(g, 66, 20), 1);
        escape(19, NONE, NONE);
        vtgx_text(reference, 6, 48, "ab");
        vtgx_fill_rect(reference, 18, 48, 23, 55);
        assert_shows(reference);
        escape(12, LIST('a'), NONE);
        escape(2, NONE, NONE);
        assert_int_equal(lit(), 0);
        close_workstation();
    }
}

static void the_locator_reads_the_pen(void **state)
{
    (void)state;
    for (int lean = 0; lean < 2; lean++) {
        open_workstation("vis3", lean);
        vtgx_model_point_at(vtgx_get_model(g), 100, 50, ' ');
        call(VTGX_GSX_LOCATOR, LIST(1), LIST(5, 5));
        assert_words(contrl + 2, 1, 1, 1);
        assert_words(ptsout, 100, 50);
        assert_words(intout, ' ');
        assert_int_equal(lit(), 0);
        call(VTGX_GSX_INPUT_MODE, LIST(1, 2), NONE);
        call(VTGX_GSX_LOCATOR, LIST(1), NONE);
        assert_words(contrl + 2, 0, 1, 0);
        close_workstation();
    }
}

static void the_keyboard_serves_every_input_class(void **state)
{
    open_workstation(SMALL, 0);
    gsx.key = next_typed;
    typed = "\4\4\5\t\10X++-+\r7\177ab\177c\r";
    call(VTGX_GSX_LOCATOR, LIST(1), LIST(5, 60));
    assert_words(ptsout, 20, 63);
    assert_words(intout, 'X');
    call(VTGX_GSX_VALUATOR, LIST(1, 40), NONE);
    assert_words(intout, 42);
    call(VTGX_GSX_CHOICE, LIST(1, 1), NONE);
    assert_words(intout, 7);
    call(VTGX_GSX_STRING, LIST(1, 20, 1), NONE);
    assert_int_equal(contrl[4], 2);
    assert_words(intout, 'a', 'c');

    (void)state;
    vtgx *reference = vtgx_open(SMALL, NULL);
    vtgx_text(reference, 0, 56, "ac");
    assert_shows(reference);
    close_workstation();
}

static int16_t wild_word(uint32_t *random)
{
    static const int16_t extremes[] = {INT16_MIN, INT16_MAX, -1, 0};

    *random = *random * 1664525 + 1013904223;
    unsigned kind = *random >> 29, bits = *random >> 8;
    return kind == 0 ? extremes[bits % 4]
                     : (int16_t)(kind == 1 ? bits : bits % (kind < 5 ? 6 : 70));
}

/* The arrays are as small as is allowed, for the address sanitizer to watch. */
static void survives_any_contents(void **state)
{
    static int16_t words[VTGX_GSX_LEAST_WORDS], points[VTGX_GSX_LEAST_WORDS],
        out[VTGX_GSX_LEAST_WORDS];
    uint32_t random = 7;

    (void)state;
    for (int form = 0; form < 4; form++) {
        g = vtgx_open(form < 2 ? SMALL : "png:size=3x2,colors=2,aspect=1:3", NULL);
        assert_int_equal(vtgx_error(g), VTGX_OK);
        (form % 2 ? vtgx_gsx_init_lean : vtgx_gsx_init)(&gsx, g, VTGX_GSX_LEAST_WORDS);
        for (int i = 0; i < 6000; i++) {
            for (int j = 0; j < VTGX_GSX_LEAST_WORDS; j++) {
                words[j] = wild_word(&random);
                points[j] = wild_word(&random);
                contrl[j % VTGX_GSX_CONTRL_WORDS] = wild_word(&random);
            }
            contrl[0] = (int16_t)((random >> 20) % 35);
            (i % 2 ? vtgx_gsx_call : vtgx_gsx_device_call)(&gsx, contrl, words, points, out,
                                                           ptsout);
            assert_in_range(contrl[2], 0, 6);
            assert_in_range(contrl[4], 0, VTGX_GSX_LEAST_WORDS);
        }
        vtgx_close(g);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(open_describes_the_device),
        cmocka_unit_test(setters_answer_with_their_choice),
        cmocka_unit_test(scales_as_gdos_does),
        cmocka_unit_test(what_open_advertises_can_be_set),
        cmocka_unit_test(menus_stay_white_when_white_is_redefined),
        cmocka_unit_test(both_forms_draw_what_the_library_does),
        cmocka_unit_test(draws_round_figures_and_wide_lines),
        cmocka_unit_test(a_long_polyline_is_whole),
        cmocka_unit_test(cell_arrays_stretch_and_read_back),
        cmocka_unit_test(colours_are_kept_as_asked_and_as_shown),
        cmocka_unit_test(escapes_make_a_text_screen),
        cmocka_unit_test(the_locator_reads_the_pen),
        cmocka_unit_test(the_keyboard_serves_every_input_class),
        cmocka_unit_test(survives_any_contents),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
