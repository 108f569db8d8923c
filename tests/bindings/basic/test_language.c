/* The language, by what programs print. */
#include <string.h>

#include "outcome.h"

typedef struct example {
    const char *program, *printed;
} example;

static void check(const example *examples, size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_prints(examples[i].program, NULL, examples[i].printed);
}

static void numbers_print_as_on_a_commodore(void **state)
{
    static const example examples[] = {
        {"?0;1;-1;.5;-.25", " 0  1 -1  .5 -.25 \n"},
        {"?1/3;2/3", " .333333333  .666666667 \n"},
        {"?999999999;1e9;123456789012", " 999999999  1E+09  1.23456789E+11 \n"},
        {"?.01;.001;1200;12.5;999999999.6", " .01  1E-03  1200  12.5  1E+09 \n"},
        {"?.1+.2;1e-40;-0;&HAF00;&h1f", " .3  0  0  44800  31 \n"},
        {"?\xCF\x80", " 3.14159265 \n"},
    };
    (void)state;
    check(examples, COUNT(examples));
}

static void operators_bind_as_they_should(void **state)
{
    static const example examples[] = {
        {"?1+2*3;-2^2;2^3^2;2^-1;8/4/2;1-2-3", " 7 -4  64  .5  1 -4 \n"},
        {"?1<2;2=<1;1<>2;1><1;2=>2", "-1  0 -1  0 -1 \n"},
        {"?5and3;5or3;not0;not1=2;1or2and0", " 1  7 -1 -1  1 \n"},
        {"?259\\256;259 mod 256;259\xC3\xB7"
         "256;-7\\2;-7mod2",
         " 1  3  1 -3 -1 \n"},
        {"?\"a\"<\"ab\";\"b\"<\"ab\";\"a\"+\"b\"=\"ab\"", "-1  0 -1 \n"},
    };
    (void)state;
    check(examples, COUNT(examples));
}

static void functions_give_their_values(void **state)
{
    static const example examples[] = {
        {"?int(-1.5);abs(-2);sgn(-3);sqr(16);exp(0);log(1)", "-2  2 -1  4  1  0 \n"},
        {"?sin(0);cos(0);tan(0);atn(1)*4", " 0  1  0  3.14159265 \n"},
        {"a$=\"hello\":?left$(a$,2)right$(a$,9)mid$(a$,2,2)mid$(a$,4)mid$(a$,9)", "hehelloello\n"},
        {"?len(\"\xC3\xA4\");asc(\"A\");chr$(228);str$(5);val(\" -1.5e1x\");val(\"x\")",
         " 1  65 \xC3\xA4 5-15  0 \n"},
        {"x=7:def fn sq(x)=x*x:def fnb(y)=fnsq(y)+x:?fnsq(3);fnb(2);x", " 9  11  7 \n"},
        {"?rnd(-3)=rnd(-3);rnd(1)=rnd(1)", "-1  0 \n"},
        {"ti$=\"013000\":?ti$;int(ti/3600)", "013000 90 \n"},
        {"poke 59468,14:?peek(59468);peek(1000)", " 14  0 \n"},
    };
    (void)state;
    check(examples, COUNT(examples));
}

static void statements_steer_the_program(void **state)
{
    static const example examples[] = {
        {"for i=1 to 2:for j=2 to 1 step-1:?i*10+j;:next j,i", " 12  11  22  21 "},
        {"for i=5 to 1:?i;:next:?i", " 5  6 \n"},
        {"for x=0 to 2 step .1:n=n+1:next:?n", " 21 \n"},
        {"1 n=n+1:for i=1 to 9:if n<999 then 1\n2 ?n", " 999 \n"},
        {"1 gosub 5:?2:end\n5 for i=1 to 9:?1;:return", " 1  2 \n"},
        {"1 for i=0 to 3:on i gosub 5,6:next:end\n5 ?\"a\";:return\n6 ?\"b\";:return", "ab"},
        {"1 on 2 goto 2,3\n2 ?2\n3 if 1 goto 5\n4 ?4\n5 go to 6\n6 ?6:stop:?7", " 6 \n"},
        {"if 0 then ?1:?2\nif 1 then :?3", " 3 \n"},
        {"if 0 then ?1 else ?2\nif 1 then if 0 then ?3 else ?4 else ?5", " 2 \n 4 \n"},
        {"1 read a,b$,c$,d:?a;b$;c$;d:restore 3:read e$:?e$\n2 data 1, \"x,:\" , to be ,\n3 data z",
         " 1 x,:to be 0 \nz\n"},
        {"dim a(2,3),s$(1):a(2,3)=5:a=1:s$(1)=\"s\":b(10)=2:?a(2,3);a;s$(1);s$(0);b(10)",
         " 5  1 s 2 \n"},
        {"a%=-1.5:defint i-k:j=2.6:l=2.6:?a%;j;l:clr:?j", "-2  3  2.6 \n 0 \n"},
        {"?1,2;tab(15)\"x\"spc(2)pos(0)", " 1         2   x   18 \n"},
        {"?chr$(147)chr$(27)\"a\"chr$(13)\"b", "a\nb\n"},
        {"20 ?2\n10 ?0\n10 ?1\n", " 1 \n 2 \n"},
        {"sys 40960\ngosub 9\n?2:end\n9 rem: ?0\n?1 ' ?0\nreturn", " 1 \n 2 \n"},
        {"10 ?1\nrun\n", " 1 \n"},
        {"", ""},
    };
    (void)state;
    check(examples, COUNT(examples));
}

static void words_and_names_are_told_apart(void **state)
{
    static const example examples[] = {
        {"A=1:B=2:FORI=ATOBSTEPA:IFI=BORATHENPRINTI;:NEXTI", " 1  2 "},
        {"1 th=1:fOi=1to2:goS5:nE:ifthtH?aB(-3):eN\n5 ?leF(\"xy\",i);:reT", "xxy 3 \n"},
        {"1 gO3\n2 ?2\n3 ?3", " 3 \n"},
        {"1 goto 3\n2 ?total;score;factor:end\n3 total=1:score=2:read factor:goto 2:data 3",
         " 1  2  3 \n"},
        {"pan=1:zoom=2:color=3:fill(1)=4:out=5:mod=6:?pan;zoom;color;fill(1);out;mod",
         " 1  2  3  4  5  6 \n"},
        {"pie$=\"a\":box=1:sI=2:?pie$;box;sI", "a 1  2 \n"},
        {"ctrl1=1:ctrl2=2:?CTRL1;Ctrl2", " 1  2 \n"},
    };
    (void)state;
    check(examples, COUNT(examples));
}

static void listings_mean_what_they_do_on_a_commodore(void **state)
{
    static const example examples[] = {
        {"?val(\"1 2\");val(\" - 1 . 5 e 1\");1 0 0", " 12 -15  100 \n"},
        {"1 0 read a:?a:goto 3 0\n20 data 3 4\n30 if 0 then ?1 else ?2", " 34 \n 2 \n"},
        {"1 gosub 3 title:?2:on 1 gosub 3,3 x:end\n3 ?1;:return", " 1  2 \n 1 "},
        {"0 n=n+1:if n=3 then ?n:end\n1 if n=1 then goto\n2 on 2 goto 1,,1", " 3 \n"},
        {"1 on 3 goto 1,,2\n2 ?2", " 2 \n"},
        {"\n;ring.prg ==0401==\n   10 ?~;{pi}={$ff}", " 3.14159265 -1 \n"},
        {"?\"{clr}hi\";len(\"{CLR}{3 down}{rvs on}{up*2}\")", "hi 7 \n"},
        {"?asc(\"{$93}\");asc(\"{019}\");asc(\"{shift-a}\");asc(\"{CBM-A}\");asc(\"{ctrl-b}\")",
         " 147  19  193  176  2 \n"},
        {"read a$:?len(a$):data \"{home}{$22}\"", " 2 \n"},
        {"?\"{1} {} {name} {clr\"", "{1} {} {name} {clr\n"},
        {"1 read a:restore 3:read b:restore:read c:?a;b;c\n2 data 1\n3 rem\n4 data 2",
         " 1  2  1 \n"},
    };
    static const char with_codes[] = "10 rem \x12title\x14\n20 print 1:rem \x05";
    (void)state;
    check(examples, COUNT(examples));
    assert_int_equal(vtgx_interpreter_identify(with_codes, sizeof with_codes - 1),
                     VTGX_PROGRAM_TEXT);
    assert_prints(with_codes, NULL, " 1 \n");
}

static void a_loop_that_can_change_nothing_ends_the_program(void **state)
{
    static const char *const loops[] = {
        "30 goto 30",
        "30 goto 40\n40 goto 30",
        "30 a=1:b$=\"x\":poke 1000,1:goto 30",
        "30 if peek(197)=0 then 30",
        "30 for i=0 to 1 step 0:next",
        "30 for i=1 to 1000:next:gosub 40:goto 30\n40 a=1-a:return",
        "30 restore:read a:goto 30:data 1",
        "30 display(1):goto 30",
        "30 tstp(p):if p then 30",
    };
    (void)state;
    for (size_t i = 0; i < COUNT(loops); i++) {
        char program[128];
        snprintf(program, sizeof program, "10 init:iplot 9,0,1\n%s", loops[i]);
        outcome result = run_job((job){.program = program});
        assert_string_equal(result.message, "");
        assert_non_null(strstr(result.note, "can change nothing more"));
        assert_int_equal(count_lit(result.g), 10);
        vtgx_close(result.g);
    }
}

static void a_loop_that_will_end_is_left_to_run(void **state)
{
    static const example examples[] = {
        {"1 if ti<600 then 1\n2 ?1", " 1 \n"},
        {"1 if rnd(1)>.001 then 1\n2 ?1", " 1 \n"},
        {"1 poke 999,peek(999)+1:if peek(999)<200 then 1\n2 ?1", " 1 \n"},
        {"1 a$=a$+\"x\":if len(a$)<200 then 1\n2 ?1", " 1 \n"},
        {"1 a(1)=a(1)+1:if a(1)<999 then 1\n2 ?1", " 1 \n"},
        {"1 for i=1 to 99:next:read a:if a=0 then 1\n2 ?1:data 0,0,0,0,0,0,0,0,0,1", " 1 \n"},
        {"gosub 5:gosub 5:gosub 5:gosub 5:gosub 5:?1:end\n5 for i=1 to 99:next:return", " 1 \n"},
    };
    (void)state;
    check(examples, COUNT(examples));
}

/* The steps stand for the time, and the limit would stop a search through the remarks. */
static void restore_costs_the_same_in_a_long_program(void **state)
{
    static char program[40000] = "for i=1 to 2000:restore:read a:next:end\n";
    size_t length = strlen(program);

    (void)state;
    while (length < sizeof program - 16)
        length += (size_t)snprintf(program + length, 16, "b=1\n");
    snprintf(program + length, 16, "data 1");
    outcome result = run_job((job){.program = program, .steps = 7000});
    vtgx_close(result.g);
    assert_string_equal(result.message, "");
}

static void input_is_read_until_it_ends(void **state)
{
    (void)state;
    assert_prints("input \"n\";a,b$:?a;b$", "1, two \r\n", "n?  1 two\n");
    assert_prints("input a,b:?a+b", "x\n1\n2,3", "? ?redo from start\n? ?? ?extra ignored\n 3 \n");
    assert_prints("1 input a:?a:goto 1",
                  "\xEF\xBB\xBF"
                  "1\r2\r",
                  "?  1 \n?  2 \n? \n");
    assert_prints("1 get a$:?asc(a$);:goto 1", "a\r\n\xC3\xA4\xE4\n", " 97  13  228  228  13 \n");
    assert_prints("wait 158,1:get a,b:?a;b", "7x", " 7  0 \n");
    assert_prints("1 get a$:if a$=\"\" then 1\n2 ?1", "", "");
}

static double first_random(uint32_t seed)
{
    outcome result = run_job((job){.program = "?rnd(1)", .seed = seed});
    double number = 0;

    vtgx_close(result.g);
    assert_int_equal(strncmp(result.printed, " .", 2), 0);
    for (size_t i = strlen(result.printed) - 3; i >= 2; i--)
        number = (number + result.printed[i] - '0') / 10;
    return number;
}

static void the_seed_decides_rnd(void **state)
{
    (void)state;
    /* SplitMix64 starts with E220A8397B1DCDAF for the seed 0. */
    assert_float_equal(first_random(0), 0xE220A839 / 4294967296.0, 1e-6);
    assert_true(first_random(1) != first_random(0));
}

static void errors_name_line_and_cause(void **state)
{
    static const example examples[] = {
        {"rem\n\n30 ?1/0", "line 3 (BASIC line 30): division by zero"},
        {"plto (1,2,3)", "line 1: syntax error: expected a statement at 'plto (1,2,3)'"},
        {"plot (1,2)", "expected PLOT (X, Y, PEN)"},
        {"plot (1,2,4)", "4 is not within 0 to 3"},
        {"chrsiz (0,1)", "CHRSIZ takes 1 to 16"},
        {"map (0,0,1,1)", "MAP needs a width and a height"},
        {"a=(1", "expected ')' at the end of the line"},
        {"a=1 b", "expected the end of the statement at 'b'"},
        {"1 goto", "expected a line number"},
        {"?\"{255 down}x\"", "string too long"},
        {"1 for i=1 to 99:next:dim a(1):goto 1", "redimensioned"},
        {"a=\"x\"", "type mismatch"},
        {"goto 5", "there is no line 5"},
        {"return", "RETURN without GOSUB"},
        {"for i=1 to 2:next j", "NEXT without FOR"},
        {"read a", "out of data"},
        {"1 read a\n2 data x", "line 2 (BASIC line 2): syntax error"},
        {"a(11)=1", "11 is not within 0 to 10"},
        {"dim a(1):dim a(1)", "redimensioned"},
        {"?fna(1)", "undefined function"},
        {"?1e39", "overflow"},
        {"?exp(999)", "overflow"},
        {"?sqr(-1)", "SQR of a negative number"},
        {"?(-8)^.5", "root of a negative number"},
        {"a%=40000", "40000 is not within"},
        {"?1e30 and 1", "illegal quantity"},
        {"sys 1024", "machine code"},
        {"load \"x\"", "LOAD is not supported"},
        {"open 1,8", "device 8 is not present"},
        {"out 48,7", "png has no ports"},
        {"poke 44912,7", "belongs to cbm-a"},
        {"wait 1000,1", "would never end"},
        {"1 ?1\n?2\n1 ?3", "line 3: line number 1 is used twice"},
        {"1 a=a+1:goto 1", "step limit of 1000000"},
        {"1 a=rnd(1)*0:goto 1", "step limit"},
        {"1 ?;:?\"\":goto 1", "step limit"},
        {"1 cscr:goto 1", "step limit"},
        {"linwid 255:iplot 9999,0,0:for i=1 to 999:idplot 0,0,1:next", "step limit"},
        {"linwid 255:iplot 9999,0,0:for i=1 to 999:icrcl 5,1:next", "step limit"},
        {"1 gosub 1", "nested more than 256"},
        {"def fna(x)=fna(x):?fna(1)", "formula too complex"},
        {"1 a$=a$+\"x\":goto 1", "string too long"},
        {"dim a(2e9,2e9,2e9)", "32 MB"},
        {"dim a(3e6),b(3e6)", "32 MB"},
    };
    (void)state;
    for (size_t i = 0; i < COUNT(examples); i++) {
        outcome result = run_job((job){.program = examples[i].program});
        vtgx_close(result.g);
        if (result.status == VTGX_OK || strstr(result.message, examples[i].printed) == NULL)
            fail_msg("%s\ngave [%s]", examples[i].program, result.message);
    }
}

/* Any jumble of the language's pieces must end in a result or a message, under the sanitizers. */
static void jumbled_programs_do_no_harm(void **state)
{
    static const char *const pieces[] = {"for i=1 to 3",
                                         "next",
                                         "gosub 1",
                                         "return",
                                         "if a then",
                                         "else",
                                         "on a goto 1,2",
                                         "\n1 ",
                                         "\n2 ",
                                         ":",
                                         ":",
                                         ":",
                                         "a=",
                                         "a$=",
                                         "a(",
                                         "a$(",
                                         "1e38",
                                         "-1e38",
                                         "a",
                                         "a$",
                                         "1",
                                         "0",
                                         "(",
                                         ")",
                                         ",",
                                         ",",
                                         "\"",
                                         "+",
                                         "*",
                                         "^",
                                         "mid$(",
                                         "fna(",
                                         "def fna(a)=",
                                         "dim ",
                                         "clr",
                                         "run",
                                         "read ",
                                         "data ",
                                         "input ",
                                         "get ",
                                         "print ",
                                         "plot 1e38,-1e38,1",
                                         "dplot -1e38,3,3",
                                         "idplot 1e38,-1e38,1",
                                         "icrcl 1e30,1",
                                         "arcus 1e30,1,1e30,0,1",
                                         "pie 9,1e9,0,1,3",
                                         "map 0,1e-38,1e38,-1e38",
                                         "chplot \"a\"+chr$(10)+chr$(13),1",
                                         "chrori 3",
                                         "tstb a",
                                         "triangle 1e38,0,0,-1e38,1",
                                         "cursor",
                                         "chrsiz 16,16",
                                         "pan 1e30,-1e30"};
    uint32_t random = 1;

    (void)state;
    for (int round = 0; round < 1500; round++) {
        char program[1024] = "";
        for (int i = 0, length = 0; i < 12; i++) {
            random = random * 1103515245U + 12345U;
            size_t piece = (random >> 16) % COUNT(pieces);
            if (round % 2 == 1) /* drawing only, which gets further */
                piece = COUNT(pieces) - 1 - piece % 14;
            length += snprintf(program + length, sizeof program - (size_t)length, "%s%s",
                               pieces[piece], round % 2 == 1 ? ":" : "");
        }
        outcome result = run_job(
            (job){.program = program, .device = "png:size=24x16", .input = "1\n", .steps = 5000});
        vtgx_close(result.g);
        assert_int_equal(result.status == VTGX_OK, result.message[0] == '\0');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_print_as_on_a_commodore),
        cmocka_unit_test(operators_bind_as_they_should),
        cmocka_unit_test(functions_give_their_values),
        cmocka_unit_test(statements_steer_the_program),
        cmocka_unit_test(words_and_names_are_told_apart),
        cmocka_unit_test(listings_mean_what_they_do_on_a_commodore),
        cmocka_unit_test(a_loop_that_can_change_nothing_ends_the_program),
        cmocka_unit_test(a_loop_that_will_end_is_left_to_run),
        cmocka_unit_test(restore_costs_the_same_in_a_long_program),
        cmocka_unit_test(input_is_read_until_it_ends),
        cmocka_unit_test(the_seed_decides_rnd),
        cmocka_unit_test(errors_name_line_and_cause),
        cmocka_unit_test(jumbled_programs_do_no_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
