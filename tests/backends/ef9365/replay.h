/* Runs a trace through a board's model and keeps what it said. */
#ifndef TESTS_EF9365_REPLAY_H
#define TESTS_EF9365_REPLAY_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <vintgfx/host.h>

typedef struct replay {
    vtgx_model *model;
    char warnings[1024], listing[4096];
} replay;

/* Opens the model, which the caller closes. */
void replay_open(replay *r, const char *device);
void replay_trace(replay *r, const char *trace);

/*
 * Writes to the chip at `base`, waiting after each command. `writes` is a list such as "5=C8 0=10",
 * of a register and its value in hexadecimal.
 */
void replay_chip(replay *r, unsigned base, const char *writes);

/* With y up. */
int dot_at(const vtgx_image *image, int x, int y);
int count_dots(const vtgx_image *image);
void assert_same_picture(const vtgx_image *got, const vtgx_image *wanted);
void assert_contains(const char *text, const char *part);

#endif
