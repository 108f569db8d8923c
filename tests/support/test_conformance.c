/* The suite passes a sound device, and catches each kind of fault that it is meant to. */
#define _POSIX_C_SOURCE 200809L

#include "conformance.h"
#include "host/raster/raster.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

typedef enum fault {
    NO_FAULT,
    SHORT_BOXES,
    SLOPES_OFF_BY_TWO,
    DASHES_RESTART,
    PATTERNS_IGNORED,
    ERASE_KEEPS_SLOPES,
    INVERT_SETS,
    CLEAR_OBEYS_CLIP,
    FAULTS
} fault;

/* A board with no more than boxes and lines, which it hands on to a raster. */
typedef struct board {
    vtgx context, raster;
    vtgx_image *image;
    fault fault;
} board;

static vtgx *raster_of(vtgx *g)
{
    board *b = g->board;
    b->raster.color = g->color;
    b->raster.mode =
        b->fault == INVERT_SETS && g->mode == VTGX_MODE_INVERT ? VTGX_MODE_SET : g->mode;
    return &b->raster;
}

static bool has_fault(const vtgx *g, fault kind)
{
    return ((const board *)g->board)->fault == kind;
}

static void clear(vtgx *g)
{
    if (!has_fault(g, CLEAR_OBEYS_CLIP) || g->clip.x0 != 1)
        vtgx_clear(raster_of(g));
}

static int box(vtgx *g, const vtgx_box *area, const uint8_t *pattern)
{
    vtgx_box drawn = *area;
    if (has_fault(g, SHORT_BOXES) && drawn.y1 > drawn.y0)
        drawn.y1--;
    vtgx_lower_box(raster_of(g), &drawn, has_fault(g, PATTERNS_IGNORED) ? NULL : pattern);
    return 1;
}

static int line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_segment drawn = *segment;
    if (has_fault(g, DASHES_RESTART))
        drawn.phase = 0;
    if (has_fault(g, SLOPES_OFF_BY_TWO) && drawn.minor && drawn.steps > 2)
        vtgx_segment_advance(&drawn, 2);
    if (!has_fault(g, ERASE_KEEPS_SLOPES) || !drawn.minor || g->mode != VTGX_MODE_ERASE)
        vtgx_lower_segment(raster_of(g), &drawn);
    return 1;
}

static vtgx *open_board(void *user, bool exact)
{
    static const vtgx_driver driver = {VTGX_DRIVER_VERSION, .clear = clear, .box = box,
                                       .line = line};
    board *b = user;
    vtgx_info info;
    vtgi_raster_init(&b->raster, b->image);
    vtgx_clear(&b->raster);
    vtgi_raster_describe(b->image, &info);
    info.name = "board";
    info.native = VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT);
    info.emulated = 0;
    vtgx_init(&b->context, &driver, &info, b, NULL);
    vtgx_exact(&b->context, exact);
    return &b->context;
}

static const vtgx_image *screen_of_board(void *user, vtgx *g)
{
    (void)g;
    return ((board *)user)->image;
}

static void run_suite(fault kind)
{
    board b = {.image = vtgx_image_new(160, 120, 4), .fault = kind};
    const conformance_subject subject = {"board", open_board, screen_of_board, NULL, &b};
    assert_subject_conforms(&subject, 21);
    vtgx_image_free(b.image);
}

static void a_sound_board_passes(void **state)
{
    (void)state;
    run_suite(NO_FAULT);
}

/* A failure ends the running test, so each is provoked in a process of its own. */
static void every_fault_is_caught(void **state)
{
    (void)state;
    for (fault kind = NO_FAULT + 1; kind < FAULTS; kind++) {
        char report[400] = "";
        int ends[2], status;
        assert_int_equal(pipe(ends), 0);
        fflush(NULL);
        pid_t child = fork();
        assert_true(child >= 0);
        if (!child) {
            dup2(ends[1], STDERR_FILENO);
            setenv("CMOCKA_TEST_ABORT", "1", 1);
            run_suite(kind);
            _exit(0);
        }
        close(ends[1]);
        assert_int_equal(waitpid(child, &status, 0), child);
        assert_true(read(ends[0], report, sizeof report - 1) > 0);
        close(ends[0]);
        assert_int_not_equal(status, 0);
        assert_non_null(strstr(report, ", seed "));
    }
}

static void the_reference_passes(void **state)
{
    (void)state;
    assert_conforms("png:size=200x120,memory=256x256,aspect=1:2", 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_board_passes),
        cmocka_unit_test(every_fault_is_caught),
        cmocka_unit_test(the_reference_passes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
