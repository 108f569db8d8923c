/* The public reader, and the model that shares its parts. */
#include "wire.h"

#include <string.h>

#define FRAME                                                                                      \
    GS " `` @"                                                                                     \
       " c`?_"                                                                                     \
       "8ok?_"                                                                                     \
       "8lk @"                                                                                     \
       " `` @"
#define THREE_PAGES ERASE GS A B ERASE ERASE US " " ERASE GS B C ERASE GS A C ERASE GS "?`?@A"

static void assert_box(vtgx_box got, int x0, int y0, int x1, int y1)
{
    assert_int_equal(got.x0, x0);
    assert_int_equal(got.y0, y0);
    assert_int_equal(got.x1, x1);
    assert_int_equal(got.y1, y1);
}

static void assert_fitted(const char *device, int x0, int y0, int x1, int y1)
{
    vtgx *g = convert(device, BYTES(FRAME GS A "?`?@"));
    assert_box(lit_bounds(vtgx_get_screen(g)), x0, y0, x1, y1);
    vtgx_discard(g);
}

static void fits_the_page(void **state)
{
    (void)state;
    assert_fitted("png:size=1024x780", 0, 0, 1023, 779);
    assert_fitted("png:size=1000x390", 244, 0, 755, 389);
    assert_fitted("png:size=512x500", 0, 55, 511, 444);
    assert_fitted("png:size=600x195,aspect=1:2", 44, 0, 555, 194);
    assert_fitted("png:size=1x1", 0, 0, 0, 0);
}

static void assert_converts(const char *device, const char *stream, const char *expected)
{
    vtgx *g = convert(device, stream, strlen(stream));
    size_t size = 0;
    const uint8_t *output = vtgx_get_output(g, &size);
    assert_int_equal(size, strlen(expected));
    assert_memory_equal(output, expected, size);
    vtgx_discard(g);
}

static void is_unscaled_between_terminals(void **state)
{
    (void)state;
    assert_converts("tek4010", GS "#od#D" B GS B C US "Hi", ERASE US GS A B C US "Hi");
    assert_converts("tek4010", ERASE "top\r\nnext",
                    ERASE US GS "7\x7f @" US "top" GS "i @" US "next");
    assert_converts("tek4014", ESC "a" GS "#od#D" B ESC ":" US "x",
                    ERASE US ESC "a" GS "#od#D"
                                 ")ol/T" ESC ":" US "x");
}

static vtgx_box draw_page(int page, vtgx_status expected)
{
    vtgx *g = vtgx_open("png:size=1024x780", NULL);
    vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
    vtgx_tek_reader_select_page(reader, page);
    vtgx_tek_reader_feed(reader, BYTES(THREE_PAGES));
    assert_int_equal(vtgx_tek_reader_finish(reader), expected);
    assert_int_equal(vtgx_tek_reader_pages(reader), 3);
    assert_string_equal(vtgx_tek_reader_error_message(reader),
                        expected ? "there is no page 4: the stream has 3" : "");
    vtgx_box lit = lit_bounds(vtgx_get_screen(g));
    vtgx_tek_reader_close(reader);
    vtgx_discard(g);
    return lit;
}

static void selects_pages(void **state)
{
    (void)state;
    assert_box(draw_page(0, VTGX_OK), 100, 100, 750, 100);
    assert_box(draw_page(1, VTGX_OK), 100, 100, 500, 300);
    assert_box(draw_page(2, VTGX_OK), 500, 100, 750, 300);
    assert_int_equal(draw_page(4, VTGX_ERROR_ARGUMENT).x1, -1);

    vtgx_model *model = render(BYTES(THREE_PAGES));
    assert_int_equal(vtgx_model_get_stats(model)->pages, 3);
    assert_box(lit_bounds(vtgx_model_get_page(model)), 100, 100, 750, 100);
    vtgx_model_close(model);
}

static void assert_refused(const void *stream, size_t size, vtgx_tek_language language,
                           const char *word)
{
    vtgx_tek_reader *reader = vtgx_tek_reader_open(NULL);
    assert_int_equal(vtgx_tek_identify(stream, size), language);
    vtgx_tek_reader_feed(reader, stream, size);
    assert_int_equal(vtgx_tek_reader_finish(reader), VTGX_ERROR_FORMAT);
    assert_non_null(strstr(vtgx_tek_reader_error_message(reader), word));
    vtgx_tek_reader_close(reader);
}

static void tells_other_languages(void **state)
{
    uint8_t noise[2000];
    (void)state;
    assert_refused("", 0, VTGX_TEK_NONE, "empty");
    assert_refused(BYTES(ESC "%!0" ERASE ESC "MV0" ESC "LF" A ESC "LG" B), VTGX_TEK_41XX, "41xx");
    assert_refused(BYTES(ESC "%!0" ESC "MV0"), VTGX_TEK_41XX, "41xx");
    assert_refused(BYTES(ESC "P0;0;8q\"1;1#0~~" ESC "\\"), VTGX_TEK_SIXEL, "sixel");
    assert_refused(BYTES("\x90q#0~~\x9c"), VTGX_TEK_SIXEL, "sixel");
    for (uint32_t seed = 1, next = 1; seed < 50; next = ++seed) {
        for (size_t i = 0; i < sizeof noise; i++)
            noise[i] = (uint8_t)next_random(&next, 256);
        assert_int_equal(vtgx_tek_identify(noise, sizeof noise), VTGX_TEK_NONE);
    }
    assert_refused(noise, sizeof noise, VTGX_TEK_NONE, "binary");
    assert_int_equal(vtgx_tek_identify(BYTES("10 PRINT \xe2\x80\x9dHI\xe2\x80\x9d")),
                     VTGX_TEK_NONE);
    assert_int_equal(vtgx_tek_identify(BYTES(ESC "[31mred" ESC "[0m")), VTGX_TEK_NONE);
    assert_int_equal(vtgx_tek_identify(BYTES(GS A B)), VTGX_TEK_40XX);
    assert_int_equal(vtgx_tek_identify(BYTES("\x9d\xa3\xe4\xa3\xc4")), VTGX_TEK_40XX);
    assert_int_equal(vtgx_tek_identify(BYTES("$ ls\r\n" ERASE "text")), VTGX_TEK_40XX);
}

static void warns_with_the_offset(void **state)
{
    lines warnings = {""};
    vtgx_tek_reader *reader = vtgx_tek_reader_open(NULL);
    (void)state;
    vtgx_tek_reader_on_warning(reader, gather_lines, &warnings);
    vtgx_tek_reader_feed(reader, BYTES("$ run\r\n" ESC "[?38h" GS A ")l" GS A B));
    assert_int_equal(vtgx_tek_reader_finish(reader), VTGX_OK);
    assert_string_equal(warnings.text, "offset 18: an address is cut short;");
    assert_int_equal(vtgx_tek_reader_feed(reader, BYTES(GS)), VTGX_ERROR_ARGUMENT);
    vtgx_tek_reader_close(reader);
}

static void assert_color(const vtgx_image *image, int x, int y, int red, int green, int blue)
{
    assert_true(pixel_at(image, x, y) < image->colors);
    const vtgx_rgb *rgb = &image->palette[pixel_at(image, x, y)];
    assert_int_equal(rgb->red << 16 | rgb->green << 8 | rgb->blue, red << 16 | green << 8 | blue);
}

static void shows_colors(void **state)
{
    static const char on_white[] = ERASE ESC "[1;47m" ESC "[0;30m" GS A C ESC "[1;34m" B;
    (void)state;
    vtgx_model *model = render(BYTES(ERASE GS A ESC "[1;31m" B ESC "[0;32m" C US));
    assert_color(vtgx_model_get_page(model), 0, 0, 0, 0, 0);
    assert_color(vtgx_model_get_page(model), 100, 100, 255, 0, 0);
    assert_color(vtgx_model_get_page(model), 750, 100, 0, 153, 0);
    vtgx_model_close(model);

    model = render(BYTES(on_white));
    assert_color(vtgx_model_get_page(model), 0, 0, 255, 255, 255);
    assert_color(vtgx_model_get_page(model), 100, 100, 0, 0, 0);
    assert_color(vtgx_model_get_page(model), 500, 300, 0, 0, 255);
    vtgx_model_close(model);

    vtgx *g = convert("tek4010", BYTES(on_white));
    assert_color(vtgx_get_screen(g), 100, 100, 255, 255, 255);
    vtgx_discard(g);
}

static void shows_intensity(void **state)
{
    char stream[100] = ESC FS "@" A "w" B;
    (void)state;
    for (int i = 0; i < 16; i++)
        memcpy(stream + strlen(stream), (char[]){'p', (char)('@' + i), '\0'}, 3);
    vtgx_model *model = render(stream, strlen(stream));
    assert_int_equal(count_lit(vtgx_model_get_page(model)), 17);
    assert_color(vtgx_model_get_page(model), 500, 300, 255, 255, 255);
    assert_color(vtgx_model_get_page(model), 480, 300, 187, 187, 187);
    vtgx_model_close(model);

    vtgx *g = convert("png:size=1024x780,colors=2", stream, strlen(stream));
    assert_int_equal(count_lit(vtgx_get_screen(g)), 1 + 12);
    vtgx_discard(g);
}

/* A field of 160x120 dots, of which every `pitch`th is lit. An intensity of 0 makes a ramp. */
static vtgx *draw_field(const char *device, int pitch, int intensity)
{
    static char stream[2 + 5 * 160 * 120] = ESC FS;
    size_t size = 2;
    for (int y = 300; y < 420; y += pitch)
        for (int x = 400; x < 560; x += pitch, size += 5)
            memcpy(stream + size,
                   (char[]){(char)(0x40 + (intensity ? intensity : (x - 400) * 56 / 160)),
                            (char)(0x20 + y / 32), (char)(0x60 + y % 32), (char)(0x20 + x / 32),
                            (char)(0x40 + x % 32)},
                   5);
    return convert(device, stream, size);
}

static void assert_even_ink(vtgx *g, int percent)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    vtgx_box lit = lit_bounds(screen);
    int height = lit.y1 - lit.y0 - 3;
    for (int x = lit.x0 + 2; x < lit.x1 - 5; x++) {
        int ink = 0;
        for (int i = 0; i < 4 * height; i++)
            ink += pixel_at(screen, x + i % 4, lit.y0 + 2 + i / 4);
        assert_in_range(100 * ink / (4 * height), percent - 5, percent + 5);
    }
    vtgx_discard(g);
}

static void photographs_keep_their_tone(void **state)
{
    bool seen[16] = {false};
    int greys = 0;
    (void)state;
    assert_even_ink(draw_field("png", 2, 55), 25);
    assert_even_ink(draw_field("crt3", 2, 55), 25);
    assert_even_ink(draw_field("grip4", 1, 40), 53);
    assert_even_ink(draw_field("tek4010", 1, 40), 53);

    vtgx *g = draw_field("png", 1, 0);
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int i = 0; i < screen->width * screen->height; i++)
        seen[screen->pixels[i]] = true;
    for (int i = 1; i < 16; i++)
        greys += seen[i] && screen->palette[i].red == screen->palette[i].blue;
    assert_in_range(greys, 14, 15);
    vtgx_discard(g);

    /* Scattered points are no photograph, and each stays. */
    g = draw_field("png", 5, 55);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 32 * 24);
    vtgx_discard(g);
}

static void refuses_what_is_mostly_damage(void **state)
{
    char stream[400];
    uint32_t seed = 1;
    (void)state;
    for (size_t i = 0; i < sizeof stream; i++)
        stream[i] = (char)(i % 14 ? 0x40 + next_random(&seed, 64) : 0x1D + (int)i % 28 / 14);
    for (int forced = 0; forced < 2; forced++) {
        vtgx_tek_reader *reader = vtgx_tek_reader_open(NULL);
        if (forced)
            vtgx_tek_reader_force(reader);
        vtgx_tek_reader_feed(reader, stream, sizeof stream);
        assert_int_equal(vtgx_tek_reader_finish(reader), forced ? VTGX_OK : VTGX_ERROR_FORMAT);
        assert_int_equal(!strstr(vtgx_tek_reader_error_message(reader), "mostly damage"), forced);
        vtgx_tek_reader_close(reader);
    }
}

/* The next file after CP/M's padding is read, and so is the rest after a 1Ah that was damage. */
static void reads_on_past_a_false_end(void **state)
{
    char stream[1200] = GS A B "\032";
    (void)state;
    memcpy(stream + 128, BYTES(ERASE GS B C));
    vtgx_model *model = render(stream, 140);
    assert_int_equal(vtgx_model_get_stats(model)->pages, 2);
    assert_int_equal(vtgx_model_get_stats(model)->warnings, 0);
    vtgx_model_close(model);

    memset(stream + 128, 0, 12);
    memcpy(stream + 10, BYTES(C));
    model = render(stream, sizeof stream);
    assert_box(lit_bounds(vtgx_model_get_page(model)), 100, 100, 750, 300);
    assert_int_equal(vtgx_model_get_stats(model)->warnings, 1);
    vtgx_model_close(model);
}

static void shows_the_top_line_whole(void **state)
{
    vtgx_model *top = render(BYTES(ERASE "Tg|")), *lower = render(BYTES(ERASE "\nTg|"));
    (void)state;
    assert_int_equal(count_lit(vtgx_model_get_page(top)), count_lit(vtgx_model_get_page(lower)));
    vtgx_model_close(top);
    vtgx_model_close(lower);
}

static void keeps_small_letters_apart(void **state)
{
    static const char *const pairs[] = {"S8", "38", "ce", "ao", "68", "EF", "nh"};
    (void)state;
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        const vtgx_image *screens[2];
        vtgx *g[2];
        for (int j = 0; j < 2; j++) {
            g[j] = convert("png:size=512x195,aspect=1:2", pairs[i] + j, 1);
            screens[j] = vtgx_get_screen(g[j]);
            assert_in_range(lit_bounds(screens[j]).y0, 195 - 6, 195 - 4);
        }
        assert_memory_not_equal(screens[0]->pixels, screens[1]->pixels, 512 * 6);
        vtgx_discard(g[0]);
        vtgx_discard(g[1]);
    }
}

static void lists_commands(void **state)
{
    lines listing = {""};
    vtgx_model *model = vtgx_model_open("tek4014");
    (void)state;
    vtgx_model_on_listing(model, gather_lines, &listing);
    vtgx_model_feed(model, BYTES(ERASE GS A ESC "a" B US "Hi!"));
    vtgx_model_finish(model);
    assert_string_equal(listing.text, "      0  erase;      2  graph mode;      3  move 400,400;"
                                      "      7  style dotted;      9  draw 2000,1200;"
                                      "     13  alpha mode;     14  text 2000,1200 \"Hi!\";");
    vtgx_model_close(model);
}

static size_t make_damaged_stream(uint8_t *stream, size_t size, uint32_t seed)
{
    static const char *const pieces[] = {
        GS A B C,     US "text\r\n", FS A "EF",    RS "PAEDD", ESC "j",   ESC ":",
        ESC "[1;33m", ESC "[44m",    ESC FS "h" B, ESC "/2d",  ESC "/0d", ESC "/9;9;90;70;4z",
        ESC "`",      ESC "MT2",     ESC "]0;x\a", ESC "\005", "\b\v"};
    size_t count = 0;
    while (count + 20 < size) {
        const char *piece = pieces[next_random(&seed, sizeof pieces / sizeof pieces[0])];
        for (; *piece; piece++)
            stream[count++] = (uint8_t)(next_random(&seed, 40) ? *piece : next_random(&seed, 256));
    }
    return count;
}

static void any_chunking_gives_the_same_bytes(void **state)
{
    uint8_t stream[1500];
    (void)state;
    for (uint32_t seed = 1; seed <= 12; seed++) {
        const char *device = seed % 2 ? "tek4014:kermit" : "png:size=300x200,colors=16";
        size_t size = make_damaged_stream(stream, sizeof stream, seed), whole_size, cut_size;
        vtgx *whole = convert(device, stream, size), *cut = vtgx_open(device, NULL);
        vtgx_tek_reader *reader = vtgx_tek_reader_open(cut);
        for (size_t at = 0; at < size; at += seed)
            vtgx_tek_reader_feed(reader, stream + at, size - at < seed ? size - at : seed);
        assert_int_equal(vtgx_tek_reader_finish(reader), VTGX_OK);
        vtgx_tek_reader_close(reader);
        assert_int_equal(vtgx_finish(whole), VTGX_OK);
        assert_int_equal(vtgx_finish(cut), VTGX_OK);
        const uint8_t *wanted = vtgx_get_output(whole, &whole_size);
        const uint8_t *got = vtgx_get_output(cut, &cut_size);
        assert_int_equal(cut_size, whole_size);
        assert_memory_equal(got, wanted, whole_size);
        vtgx_close(whole);
        vtgx_close(cut);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fits_the_page),
        cmocka_unit_test(is_unscaled_between_terminals),
        cmocka_unit_test(selects_pages),
        cmocka_unit_test(tells_other_languages),
        cmocka_unit_test(warns_with_the_offset),
        cmocka_unit_test(shows_colors),
        cmocka_unit_test(shows_intensity),
        cmocka_unit_test(photographs_keep_their_tone),
        cmocka_unit_test(refuses_what_is_mostly_damage),
        cmocka_unit_test(reads_on_past_a_false_end),
        cmocka_unit_test(shows_the_top_line_whole),
        cmocka_unit_test(keeps_small_letters_apart),
        cmocka_unit_test(lists_commands),
        cmocka_unit_test(any_chunking_gives_the_same_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
