/* Runs a BASIC program and keeps all that came of it. */
#ifndef TESTS_BASIC_OUTCOME_H
#define TESTS_BASIC_OUTCOME_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/host.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct job {
    const char *program;
    size_t size;        /* 0: up to the terminator */
    const char *device; /* NULL: a 512x512 PNG */
    const char *input;
    uint32_t seed;
    uint64_t steps; /* 0: a million */
} job;

typedef struct outcome {
    vtgx *g;
    vtgx_status status;
    char printed[512], message[400], note[400];
    uint8_t hardcopy[64];
    long hardcopy_size;
} outcome;

/* The caller closes `g`. */
outcome run_job(job task);

/* These two fail the test unless the program ends well. */
vtgx *draw_program(const char *device, const char *program);
void assert_prints(const char *program, const char *input, const char *expected);

/* What the screen shows, with y up. */
int shown_at(vtgx *g, int x, int y);
long count_lit(vtgx *g);
vtgx_box lit_bounds(vtgx *g);
void assert_bounds(vtgx *g, int x0, int y0, int x1, int y1);
/* Closes both. */
void assert_same_picture(vtgx *a, vtgx *b);

#endif
