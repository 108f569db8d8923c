/* Programs as people save them, and files that are not programs. */
#include <stdlib.h>
#include <string.h>

#include "outcome.h"

typedef struct bytes {
    const char *data;
    size_t size;
} bytes;

#define BYTES(literal)                                                                             \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

static void assert_greets(const char *data, size_t size)
{
    outcome result = run_job((job){.program = data, .size = size});

    vtgx_close(result.g);
    assert_int_equal(vtgx_interpreter_identify(data, size), VTGX_PROGRAM_TEXT);
    assert_string_equal(result.message, "");
    assert_string_equal(result.printed, "K\xC3\xA4se\n");
}

static void eight_bit_forms_run_alike(void **state)
{
    static const bytes forms[] = {
        BYTES("10 a$=\"K\xC3\xA4se\"\n20 print a$\n"),
        BYTES("10 A$=\"K\xE4se\"\r\0\0 20 PRINT A$"),
        BYTES("\xEF\xBB\xBF"
              "10a$=\"K\xC3\xA4se\"\r\n\r\n20printa$\r\n\x1A\x1Ajunk\x01"),
        BYTES("\n\t a$ = \xE2\x80\x9CK\xC3\xA4se\xE2\x80\x9D\n print\xC2\xA0"
              "a$ \n\0\0\0"),
        BYTES("a$=\x93K\xE4se\x94\n?a$"),
    };
    (void)state;
    for (size_t i = 0; i < COUNT(forms); i++)
        assert_greets(forms[i].data, forms[i].size);
}

static void utf16_runs_in_either_order_with_or_without_a_mark(void **state)
{
    static const char latin1[] = "10 a$=\"K\xE4se\"\r\n20 ?a$\r\n";

    (void)state;
    for (size_t big = 0; big <= 1; big++) {
        char wide[2 * sizeof latin1] = "";
        wide[big] = '\xFF';
        wide[!big] = '\xFE';
        for (size_t i = 0; latin1[i] != '\0'; i++)
            wide[2 + 2 * i + big] = latin1[i];
        assert_greets(wide, sizeof wide);
        assert_greets(wide + 2, sizeof wide - 2);
    }
}

static void a_tokenised_program_is_named_as_such(void **state)
{
    static const bytes program = BYTES("\x01\x04\x08\x04\x0A\x00\x99"
                                       "1\0\0\0");
    outcome result = run_job((job){.program = program.data, .size = program.size});

    (void)state;
    vtgx_close(result.g);
    assert_int_equal(vtgx_interpreter_identify(program.data, program.size), VTGX_PROGRAM_TOKENIZED);
    assert_int_equal(result.status, VTGX_ERROR_FORMAT);
    assert_non_null(strstr(result.message, "tokenised"));
}

static void programs_are_told_from_other_files(void **state)
{
    static const char *const programs[] = {"init\n",  "pL(1,1,1)",         "' note\n", "x=1",
                                           "10 plto", "rem a long remark", "sys40960"};
    static const bytes others[] = {
        BYTES(""),
        BYTES("\n \n"),
        BYTES("\x89PNG\r\n\x1A\n"),
        BYTES("\x1B\x0C\x1D&h/T"),
        BYTES("\x1D&h/T"),
        BYTES("1,2,3\n4,5,6\n"),
        BYTES("\xFF\xD8\xFF\xE0\0\x10JFIF"),
        BYTES("Once upon a time\nthere was a board.\n"),
        BYTES("<svg width=\"1\"/>"),
        BYTES("# vintgfx trace 1 crt3\nW 0031 03\n"),
    };
    (void)state;
    for (size_t i = 0; i < COUNT(programs); i++)
        assert_int_equal(vtgx_interpreter_identify(programs[i], strlen(programs[i])),
                         VTGX_PROGRAM_TEXT);
    for (size_t i = 0; i < COUNT(others); i++)
        assert_int_equal(vtgx_interpreter_identify(others[i].data, others[i].size),
                         VTGX_PROGRAM_NONE);
}

static vtgx_status run_filled(char filler, size_t size)
{
    char *program = malloc(size);

    assert_non_null(program);
    memset(program, filler, size);
    outcome result = run_job((job){.program = program, .size = size});
    vtgx_close(result.g);
    free(program);
    return result.status;
}

static void the_stated_sizes_are_the_limits(void **state)
{
    (void)state;
    assert_int_equal(run_filled(':', VTGX_BASIC_MAX_LINE), VTGX_OK);
    assert_int_equal(run_filled(':', VTGX_BASIC_MAX_LINE + 1), VTGX_ERROR_LIMIT);
    assert_int_equal(run_filled('\n', VTGX_BASIC_MAX_PROGRAM), VTGX_OK);
    assert_int_equal(run_filled('\n', VTGX_BASIC_MAX_PROGRAM + 1), VTGX_ERROR_LIMIT);
}

static void a_captured_listing_runs(void **state)
{
    static const char pet_codes[] = "10 print\"\x93\x11\x1d\"\n";

    (void)state;
    assert_prints("LIST\n\n10 PRINT \"A\"\nREADY.\nOk \n", "", "A\n");
    assert_int_equal(vtgx_interpreter_identify(pet_codes, sizeof pet_codes - 1), VTGX_PROGRAM_TEXT);
}

static void a_loop_that_looks_for_a_key_outlasts_the_input(void **state)
{
    (void)state;
    assert_prints("10 for i=1 to 3:get a$:print \"<\"a$\">\";:next", "k", "<k><><>");
    assert_prints("10 for i=1 to 3\n20 get a$:if a$=\"\" then 20\n30 print a$:next", "k", "k\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eight_bit_forms_run_alike),
        cmocka_unit_test(utf16_runs_in_either_order_with_or_without_a_mark),
        cmocka_unit_test(a_tokenised_program_is_named_as_such),
        cmocka_unit_test(programs_are_told_from_other_files),
        cmocka_unit_test(a_captured_listing_runs),
        cmocka_unit_test(a_loop_that_looks_for_a_key_outlasts_the_input),
        cmocka_unit_test(the_stated_sizes_are_the_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
