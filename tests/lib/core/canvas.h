/* The least possible driver: it has only `point`, and counts how often each pixel is touched. */
#ifndef TESTS_CANVAS_H
#define TESTS_CANVAS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <vintgfx/driver.h>

enum {
    CANVAS_WIDTH = 96,
    CANVAS_HEIGHT = 80,
    CANVAS_COLORS = 16
};

typedef struct canvas {
    vtgx g;
    uint8_t pixels[CANVAS_HEIGHT][CANVAS_WIDTH];
    uint8_t touches[CANVAS_HEIGHT][CANVAS_WIDTH];
} canvas;

/* It can erase, invert and read back. */
vtgx *canvas_open(canvas *c);
int canvas_ink(const canvas *c);
vtgx_box canvas_bounds(const canvas *c);

/* Compares the bottom left corner with rows of '.' and '#', top first, ended by NULL. */
void assert_picture(const canvas *c, ...);
void assert_same_pixels(const canvas *a, const canvas *b, unsigned seed);
void assert_bounds(const canvas *c, int x0, int y0, int x1, int y1);
/* Also clears the error. */
void assert_error(vtgx *g, vtgx_status status, const char *message);

/* From `low` to `high`. */
int random_between(unsigned *state, int low, int high);

/* Declares x and y. */
#define FOR_EACH_PIXEL()                                                                           \
    for (int y = 0; y < CANVAS_HEIGHT; y++)                                                        \
        for (int x = 0; x < CANVAS_WIDTH; x++)

#endif
