/* One input on its way to one device. */
#ifndef DRAWING_H
#define DRAWING_H

#include <stdio.h>

#include "input.h"

typedef struct drawing {
    const request *wanted;
    input in;
    input_kind kind;
    vtgx *g;
    bool rehearsal; /* only counting bytes, so warnings would be said twice */
    bool live;      /* someone is watching: send all whenever the input pauses */
    bool has_window;
    bool stdout_taken; /* by a stream or a picture */
    bool partial;      /* a program has failed, and --partial keeps its picture */
    int pages;
    FILE *printer; /* what BASIC's HCOPY wrote, or NULL */
} drawing;

/* Draws the input on `g`, but does not finish that. */
int draw_input(drawing *d);

/* Reports the error that `g` keeps, if any. */
int check_device(const drawing *d);
int draw_picture(drawing *d);
int draw_svg(drawing *d);
void note_unused_picture_options(const drawing *d);

#endif
