/* The graphics commands, by the pixels that they light. */
#include <math.h>
#include <string.h>
#include <vintgfx/basic.h>

#include "outcome.h"

typedef struct figure {
    const char *device, *program;
    vtgx_box bounds;
    long lit; /* 0: not counted */
} figure;

static void figures_lie_where_the_manual_says(void **state)
{
    static const figure figures[] = {
        {"cbm-a", "init:plot(1,1,1)", {0, 0, 511, 511}, 512},
        {"cbm-b", "init:plot(1,1,1)", {0, 0, 511, 255}, 512},
        {"cbm-b", "iplot(10,200,0):idplot(0,0,1)", {10, 200, 10, 200}, 1},
        {"crt3", "iplot(0,511,0):iplot(511,511,1)", {0, 255, 511, 255}, 512},
        {"png:size=768x560", "iplot(511,511,1)", {0, 0, 767, 559}, 768},
        {NULL, "pspace(.5,1,0,.5):map(-1,1,0,9):plot(-1,0,0):plot(1,9,1)", {256, 0, 511, 256}, 0},
        {NULL, "for i=1 to 1000:dplot(.001,0,1):next", {0, 0, 511, 0}, 512},
        {NULL, "plot(.5,0,0):plot(1e30,1e30,1)", {256, 0, 511, 255}, 256},
        {NULL, "iplot(99,0,1):iplot(50,0,2)", {0, 0, 49, 0}, 50},
        {"cbm-a", "iplot(9,0,1):iplot(0,0,0):iplot(19,0,3)", {10, 0, 19, 0}, 10},
        {"cbm-a", "lintyp(1):iplot(31,0,1)", {0, 0, 29, 0}, 16},
        {"cbm-a", "lintyp(2):iplot(31,0,1)", {0, 0, 27, 0}, 16},
        {"cbm-a", "lintyp(3):iplot(31,0,1)", {0, 0, 29, 0}, 24},
        {"cbm-a", "iplot(200,100,0):icrcl(50,1):idplot(99,0,1)", {150, 50, 299, 150}, 0},
        {NULL, "map(0,511,0,511):plot(99,99,0):arcus(60,30,0,6.28,1)", {39, 69, 159, 129}, 0},
        {NULL, "map(0,511,0,511):plot(99,99,0):arcus(60,30,0,1.5708,1)", {99, 99, 159, 129}, 0},
        {NULL, "map(0,511,511,0):plot(99,99,0):arcus(60,30,0,1.5708,1)", {99, 382, 159, 412}, 0},
        {"cbm-a", "chrsiz(2,3):chplot(chr$(10)+chr$(10),1)", {0, 0, 21, 23}, 480},
        {"cbm-a", "chrsiz(2,3):chplot(chr$(11)+chr$(11),1)", {0, 0, 15, 11}, 192},
        {NULL, "iplot(50,50,0):chrsiz(1,2):chplot(\" \"+chr$(13)+chr$(10),1)", {0, 34, 4, 49}, 80},
        {NULL, "iplot(50,50,0):chrori(2):chplot(chr$(10)+chr$(10),1)", {43, 50, 50, 60}, 80},
        {NULL, "chrori(1):chplot(chr$(10),1)", {0, 0, 11, 7}, 40},
        {"cbm-a", "iplot(20,20,0):cursor:idplot(50,0,0):cursor:cursor", {15, 15, 25, 25}, 21},
        {"cbm-a", "mode(1):iplot(9,0,1):mode(2)", {0, 0, 9, 0}, 10},
        {"cbm-b", "mode(1):iplot(9,0,1):mode(0):iplot(9,9,1):mode(2)", {0, 0, 9, 0}, 10},
        {NULL, "plot(1,1,1):cscr:idplot(0,0,1):display(0)", {511, 511, 511, 511}, 1},
        {NULL, "map 0,511,0,511:plot 1,2,0:box 10,11,1", {1, 2, 10, 11}, 100},
        {NULL, "map 0,511,0,511:triangle 9,0,0,9,1", {0, 0, 9, 9}, 55},
        {NULL, "map 0,511,0,511:pie 9,9,0,1.5708,1", {0, 0, 9, 9}, 0},
        {NULL, "iplot 9,0,0:iplot 9,511,1:iplot 0,0,0:fill 1", {0, 0, 9, 511}, 5120},
        {NULL, "iplot 5,5,0:idplot 0,0,1:zoom (1+0)*2:pan 5,5", {0, 0, 1, 1}, 4},
    };
    (void)state;
    for (const figure *f = figures; f < figures + COUNT(figures); f++) {
        vtgx *g = draw_program(f->device, f->program);
        vtgx_box box = lit_bounds(g);
        if (memcmp(&box, &f->bounds, sizeof box) != 0 || (f->lit != 0 && count_lit(g) != f->lit))
            fail_msg("%s\nlit %ld from (%d,%d) to (%d,%d)", f->program, count_lit(g), box.x0,
                     box.y0, box.x1, box.y1);
        vtgx_close(g);
    }
}

static void abbreviations_mean_the_full_commands(void **state)
{
    (void)state;
    assert_same_picture(
        draw_program(NULL, "inI:cS:diS(1):mO(0):mA(0,9,0,9):pS(0,.5,0,1):liN(2):pL(5,5,1):dP(1,0,1)"
                           ":liN(0):iP(99,99,1):iD(0,9,1):iC(9,1):aR(1,2,0,3,1):chrS(2,2):chrO(1)"
                           ":tS(a):chP(str$(a),1):cU:hC"),
        draw_program(NULL, "INIT:CSCR:DISPLAY(1):MODE(0):MAP(0,9,0,9):PSPACE(0,.5,0,1):LINTYP(2)"
                           ":PLOT(5,5,1):DPLOT(1,0,1):LINTYP(0):IPLOT(99,99,1):IDPLOT(0,9,1)"
                           ":ICRCL(9,1):ARCUS(1,2,0,3,1):CHRSIZ(2,2):CHRORI(1):TSTB(A)"
                           ":CHPLOT(STR$(A),1):CURSOR:HCOPY"));
}

static void blocks_erase_any_text_on_any_screen(void **state)
{
    static const char *const devices[] = {"cbm-a", "crt3", "png:size=384x288", "png:size=768x560"};
    char program[256];

    (void)state;
    for (size_t i = 0; i < COUNT(devices); i++) {
        for (int orientation = 0; orientation < 4; orientation++) {
            snprintf(program, sizeof program,
                     "chrori(%d):chrsiz(%d,3):b$=chr$(10):iplot(99,99,0):chplot(\"W\xC3\x84g\",1)"
                     ":iplot(99,99,0):chplot(b$+b$+b$,2):iplot(0,0,0):idplot(0,0,1)",
                     orientation, orientation + 1);
            vtgx *g = draw_program(devices[i], program);
            assert_int_equal(count_lit(g), 1);
            vtgx_close(g);
        }
    }
}

static void the_board_writes_the_same_text_as_the_png(void **state)
{
    const char *program = "for o=0 to 3:chrori(o):chrsiz(o+1,2):iplot(99+o*99,99,0)"
                          ":chplot(\"Ag\"+chr$(11)+\"\xC3\xBC\",1):next";
    (void)state;
    assert_same_picture(draw_program("cbm-a", program), draw_program(NULL, program));
}

/* The manual's example: dots 1, 4 and 7 make 73. */
static void the_screen_reads_back(void **state)
{
    static const char *const devices[] = {"cbm-a", "cbm-b", "crt3", "png:size=768x560"};

    (void)state;
    for (size_t i = 0; i < COUNT(devices); i++) {
        outcome result = run_job((job){
            .device = devices[i],
            .program = "for x=16 to 22 step 3:iplot(x,9,0):idplot(0,0,1):next:tstp(p)"
                       ":idplot(1,0,0):tstp(q):tstb(b(1)):iplot(-9,0,0):tstb(c):?p;q;b(1);c"});
        assert_string_equal(result.printed, "-1  0  73  0 \n");
        vtgx_close(result.g);
    }
}

static void colour_and_palette_reach_the_device(void **state)
{
    vtgx *g = draw_program(NULL, "palette 3,17,34,51:colour 3:idplot 0,0,1");

    (void)state;
    assert_int_equal(shown_at(g, 0, 0), 3);
    assert_int_equal(vtgx_get_screen(g)->palette[3].blue, 51);
    vtgx_close(g);
}

static void hcopy_and_print_reach_the_printer(void **state)
{
    outcome blank = run_job((job){.program = "hcopy", .device = "cbm-a"});
    outcome drawn = run_job((job){.program = "plot(1,1,1):hcopy", .device = "cbm-a"});
    outcome text = run_job((job){.program = "open 4,4:print #4,chr$(27)chr$(200);1:close 4"});

    (void)state;
    assert_int_equal(drawn.hardcopy[0], 0x1B);
    assert_true(drawn.hardcopy_size >= blank.hardcopy_size && drawn.hardcopy_size > 512);
    assert_string_equal((char *)text.hardcopy, "\x1B\xC8 1 \r\n");
    vtgx_close(blank.g);
    vtgx_close(drawn.g);
    vtgx_close(text.g);
}

static void assert_no_warnings(vtgx *g)
{
    vtgx_flush(g);
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->warnings, 0);
}

static void ports_drive_the_crt3(void **state)
{
    vtgx *g = draw_program("crt3", "defint a-z:k=&H30:out k,7:wait k,4 ' clear\n"
                                   "out k+1,3:out k+5,200:outk,&H10:out k,&H19:out k,&H10\n"
                                   "if inp(k+8)*256+inp(k+9)<>600 then ?1/0");
    (void)state;
    assert_bounds(g, 0, 0, 511, 200);
    assert_no_warnings(g);
    vtgx_close(g);
}

/* Each POKE spoils a register that the driver would otherwise take to be unchanged. */
static void pokes_between_drawing_statements_leave_the_driver_in_step(void **state)
{
    vtgx *g = draw_program("cbm-a", "iplot(99,9,1):r=44912\n"
                                    "if peek(r+9)<>99 then ?1/0\n"
                                    "poke r+9,0:poke r+5,1:poke r+1,1:poke r+2,1:poke 44800,255\n"
                                    "idplot(99,9,1)");
    (void)state;
    assert_no_warnings(g);
    assert_same_picture(g, draw_program("cbm-a", "iplot(99,9,1):idplot(99,9,1)"));
}

static void c_programs_get_errors_for_bad_values(void **state)
{
    vtgx *g = vtgx_open("png", NULL);
    vtgx_basic basic;

    (void)state;
    vtgx_basic_attach(&basic, g);
    vtgx_basic_plot(&basic, NAN, 0, VTGX_BASIC_DRAW);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    vtgx_clear_error(g);
    vtgx_basic_iplot(&basic, 9, 9, (vtgx_basic_pen)4);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    assert_int_equal(count_lit(g), 0);
    vtgx_close(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_lie_where_the_manual_says),
        cmocka_unit_test(abbreviations_mean_the_full_commands),
        cmocka_unit_test(blocks_erase_any_text_on_any_screen),
        cmocka_unit_test(the_board_writes_the_same_text_as_the_png),
        cmocka_unit_test(the_screen_reads_back),
        cmocka_unit_test(colour_and_palette_reach_the_device),
        cmocka_unit_test(hcopy_and_print_reach_the_printer),
        cmocka_unit_test(ports_drive_the_crt3),
        cmocka_unit_test(pokes_between_drawing_statements_leave_the_driver_in_step),
        cmocka_unit_test(c_programs_get_errors_for_bad_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
