/* The model on streams that our driver does not send: its listing, warnings and endurance. */
#include "fixture.h"

static vtgx_model *run(const char *device, const uint8_t *bytes, size_t size, transcript *listing,
                       transcript *warnings)
{
    vtgx_model *model = vtgx_model_open(device);

    if (listing)
        vtgx_model_on_listing(model, add_line, listing);
    if (warnings)
        vtgx_model_on_warning(model, add_line, warnings);
    assert_int_equal(vtgx_model_feed(model, bytes, size), VTGX_OK);
    assert_int_equal(vtgx_model_finish(model), VTGX_OK);
    return model;
}

static void assert_holds(const transcript *lines, const char *part)
{
    if (!strstr(lines->text, part))
        fail_msg("\"%s\" is not in:\n%s", part, lines->text);
}

static void the_listing_names_commands_and_gathers_runs(void **state)
{
    static const char *const lines[] = {"text       \"say \\\"hi\\\"\"\n",
                                        "ESC =      cursor to row, column: 0, 33\n",
                                        "padding    2 NUL\n",
                                        "ESC ESC C  target channel: sound\n",
                                        "data       to sound: 42 30\n",
                                        "^]         vector mode\n",
                                        "move       500, 200\n",
                                        "draw       480, 200\n",
                                        "steps      \"PAA\"\n",
                                        "ESC ESC U  set the clock: 23:17:30\n"};
    transcript listing = {""};

    (void)state;
    vtgx_model_close(run("grip4",
                         BYTES("say \"hi\"" ESC "= A\0\0" CMD "C7" CMD "F42 30\r" CMD "T" GS
                               "&h/T@\036PAA" CMD "UC7P"),
                         &listing, NULL));
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        assert_holds(&listing, lines[i]);
}

static void each_fault_has_its_warning(void **state)
{
    static const char *const faults[][2] = {
        {"ab" ESC "z", "offset 2: unknown command ESC 7Ah in the TVI"},
        {CMD "Z", "unknown command ESC ESC 5Ah"},
        {"\001", "unknown control code 01h"},
        {CMD "S4", "status lines: bad argument 34h"},
        {CMD "I40x0", "bad argument"},
        {CMD "F4G", "47h where a hexadecimal digit"},
        {CMD "f\5\1ab", "259 bytes short"},
        {CMD "8", "ends inside a command"},
        {CMD "8Co", "room for 33 lines, not 36"},
        {CMD "67", "line spacing"},
        {CMD "v7", "plane"},
        {CMD "h3", "printer"},
        {CMD "56", "needs a GRIP-5"},
        {CMD "p6000", "outside the RAM"},
        {CMD "C3" CMD "H", "hardcopy is ignored"},
        {CMD "CB" CMD "F00112233445566778899AABBCCDDEEFF00\r", "more data than channel 11"},
        {CMD "X", "needs a colour card"},
        {CMD "T" ESC "F", "needs firmware 5.53"},
        {CMD "T" GS "&h", "ends inside an address"},
        {CMD "T" GS "&hT", "offset 4: the card does not take this short form"},
        {CMD "T" GS "&hh/T", "short form"},
        {CMD "T" GS "1p @", "(0, 560) is off the screen"},
        {CMD "T\036PB", "(1023, 0) is off the screen"},
        {CMD "T\036C", "43h is no step"}};

    (void)state;
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        transcript warnings = {""};
        vtgx_model *model =
            run("grip4", (const uint8_t *)faults[i][0], strlen(faults[i][0]), NULL, &warnings);

        assert_holds(&warnings, faults[i][1]);
        assert_int_equal(vtgx_model_get_stats(model)->warnings, 1);
        vtgx_model_close(model);
    }
}

static void counts_of_zero_have_their_warnings(void **state)
{
    static const char stream[] = CMD "f\0\0" CMD "T" ESC "A ";
    transcript warnings = {""};

    (void)state;
    vtgx_model_close(run("grip5", (const uint8_t *)stream, sizeof stream - 1, NULL, &warnings));
    assert_holds(&warnings, "a transfer must have 1 to 65535 bytes");
    assert_holds(&warnings, "origin: 0 rows");
}

static void the_short_resets_of_the_hues_keep_step(void **state)
{
    transcript listing = {""};
    vtgx_model *model =
        run("grip4:color,blink", BYTES(CMD "W!00?" CMD "w " CMD "Y\"000" CMD "Y x" CMD "y "),
            &listing, NULL);
    const vtgx_rgb *palette = vtgx_model_get_screen(model)->palette;

    (void)state;
    assert_holds(&listing, "default hues");
    assert_holds(&listing, "\"x\"");
    assert_true(palette[2].red == 255 && palette[2].blue == 0 && palette[4].blue == 255);
    assert_int_equal(vtgx_model_get_stats(model)->warnings, 0);
    vtgx_model_close(model);
}

static void the_status_line_covers_the_top_until_it_is_turned_off(void **state)
{
    vtgx_model *model = vtgx_model_open("grip4");

    (void)state;
    vtgx_model_feed(model, BYTES(CMD "T" FS "1o @"));
    assert_int_equal(vtgx_model_get_screen(model)->pixels[0], 0);
    vtgx_model_feed(model, BYTES(CMD "S0"));
    assert_int_equal(vtgx_model_get_screen(model)->pixels[0], 1);
    vtgx_model_close(model);
}

static void clearing_ends_a_page(void **state)
{
    vtgx_model *model = run(
        "grip4", BYTES(CMD "S0\fone\f\ftwo" CMD "T" ESC "\fthree" CMD "r1" CMD "S0"), NULL, NULL);

    (void)state;
    assert_int_equal(vtgx_model_get_stats(model)->pages, 3);
    vtgx_model_close(model);
}

/* Mostly real commands, with arguments that are often valid. */
static size_t make_stream(uint32_t seed, uint8_t *bytes, size_t size)
{
    size_t length = 0;

    while (length + 16 < size) {
        seed = seed * 1103515245 + 12345;
        const grip_command *table = vtgi_grip_command_tables[(seed >> 16) % GRIP_COMMAND_TABLES];
        size_t count = 0;

        while (table[count].name)
            count++;
        const grip_command *command = &table[(seed >> 20) % (count ? count : 1)];

        if (command->scope & ESC_ESC)
            bytes[length++] = GRIP_ESC;
        if (command->scope & (ESC_ESC | ESC_BOTH))
            bytes[length++] = GRIP_ESC;
        bytes[length++] = command->code == 'f' || command->code == 'g' ? 'T' : command->code;
        for (unsigned left = seed >> 29; left; left--) {
            seed = seed * 1103515245 + 12345;
            bytes[length++] = (uint8_t)(seed >> 30 ? seed >> 16 & 0x7F : seed >> 16);
            if (seed >> 30 == 1)
                bytes[length - 1] = (uint8_t)('0' + (seed >> 16) % 10);
        }
    }
    return length;
}

static void random_streams_give_one_picture_in_any_chunks(void **state)
{
    static const char *const devices[] = {"grip4", "grip5:cards=2,blink", "grip5:interlace,color"};
    uint8_t bytes[1500];

    (void)state;
    for (uint32_t seed = 1; seed <= 9; seed++) {
        size_t size = make_stream(seed, bytes, sizeof bytes);
        transcript listing = {""};
        vtgx_model *whole = run(devices[seed % 3], bytes, size, &listing, NULL);
        vtgx_model *pieces = vtgx_model_open(devices[seed % 3]);

        for (size_t i = 0; i < size; i++)
            vtgx_model_feed(pieces, bytes + i, 1);
        vtgx_model_finish(pieces);
        const vtgx_image *a = vtgx_model_get_screen(whole), *b = vtgx_model_get_screen(pieces);
        if (a->height != b->height || memcmp(a->pixels, b->pixels, (size_t)a->height * 768) != 0)
            fail_msg("seed %u", (unsigned)seed);
        assert_int_equal(vtgx_model_get_stats(whole)->warnings,
                         vtgx_model_get_stats(pieces)->warnings);
        vtgx_model_close(whole);
        vtgx_model_close(pieces);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_listing_names_commands_and_gathers_runs),
        cmocka_unit_test(each_fault_has_its_warning),
        cmocka_unit_test(counts_of_zero_have_their_warnings),
        cmocka_unit_test(the_short_resets_of_the_hues_keep_step),
        cmocka_unit_test(the_status_line_covers_the_top_until_it_is_turned_off),
        cmocka_unit_test(clearing_ends_a_page),
        cmocka_unit_test(random_streams_give_one_picture_in_any_chunks),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
