/* The same seeded work, done by vintgfx and by each peer. */
#ifndef BENCH_H
#define BENCH_H

#include <vintgfx/types.h>

enum {
    WIDTH = 768,
    HEIGHT = 560,
    COLORS = 16,
    CURVES = 12,
    CURVE_POINTS = WIDTH / 2
};

#define SAMPLE_TEXT "The quick brown fox jumps over 13 dogs."

typedef enum task {
    LINES,
    RECTANGLES,
    TRIANGLES,
    CIRCLES,
    TEXT,
    FLOOD,
    PLOT,
    TASKS
} task;

typedef struct figure {
    vtgx_point at[3];
    int radius;
    int color; /* 1 to COLORS - 1 */
} figure;

typedef struct library {
    const char *name;
    void *(*open)(void);
    void (*close)(void *surface);
    /* NULL for what the library cannot do or is not compared on. */
    void (*draw[TASKS])(void *surface, const figure *f);
    /* How many pixels are not 0: a check that the libraries did the same work. */
    long (*count_lit)(void *surface);
} library;

extern const library with_vintgfx, with_gd, with_cairo;

/* What PLOT draws, and the size of the last PNG that it wrote. */
extern vtgx_point curves[CURVES][CURVE_POINTS];
extern size_t png_size;

#endif
