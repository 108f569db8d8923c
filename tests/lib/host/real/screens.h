/* Looking at what a context shows. */
#ifndef TESTS_SCREENS_H
#define TESTS_SCREENS_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <vintgfx/host.h>
#include <vintgfx/path.h>
#include <vintgfx/state.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* Opens a device, with `r` in pixels on it. */
vtgx *open_real(const char *device, vtgx_real *r);
void close_cleanly(vtgx *g);

/* The lit pixels of the screen, and the box round them. `bounds` may be NULL. */
int count_lit(vtgx *g, vtgx_box *bounds);
int count_in(vtgx *g, int x0, int y0, int x1, int y1, int color);

/* Both also clear the two screens. */
void assert_same(vtgx *a, vtgx *b);
void assert_within_a_pixel(vtgx *a, vtgx *b);

/* Clears the error too. */
void assert_refused(vtgx *g, vtgx_status status, const char *words);

/* From `low` up to `high`, in a sequence that is the same on every run. */
double pick(double low, double high);

#endif
