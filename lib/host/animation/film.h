/* The frames of an animation between recording and writing. */
#ifndef VTGI_FILM_H
#define VTGI_FILM_H

#include <stdio.h>

#include "host/os/output.h"

enum {
    VTGI_FILM_COLORS = 256,
    VTGI_OPAQUE = 255,
    VTGI_LONGEST_RUN = 256
};

/*
 * In the spool each frame is this header, `colors` entries of its palette as RGBA, its box as runs
 * of two bytes (the length less one, the index) that end with each row, and its milliseconds as
 * uint32_t.
 */
typedef struct vtgi_frame_header {
    int width, height; /* of the screen, which the film may stretch */
    vtgx_box box;      /* what has changed, with rows from the top */
    int colors;
} vtgi_frame_header;

typedef struct vtgi_film {
    FILE *spool;
    int width, height, aspect_x, aspect_y;
    int frames;
    int colors; /* in all frames together; VTGI_FILM_COLORS + 1 stands for any more */
    uint32_t palette[VTGI_FILM_COLORS]; /* RGBA, with red in the highest byte */
    bool has_transparency;
} vtgi_film;

/* The index of a colour in the film's palette, or -1. */
int vtgi_film_find_color(const vtgi_film *film, uint32_t rgba);

/* Reads the spool from where it stands. Returns 0 or an errno; `output` keeps its own failure. */
int vtgi_write_apng(const vtgi_film *film, vtgi_output *output);

#endif
