/* A VIS3 model on the bench, to be worked by hand or by a driver. */
#ifndef TESTS_VIS3_BENCH_H
#define TESTS_VIS3_BENCH_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "vis3/host/card.h"

#include <cmocka.h>
#include <vintgfx/vis3.h>

typedef struct bench {
    vtgx_model *model;
    vtgx_link *link;
    vtgi_vis3_card *card;
    vtgx g;
    vtgx_vis3 board;
    char warning[200]; /* the first */
    char listing[2000];
} bench;

/* A card just switched on, and one that the full driver has started. */
bench *bench_open(const char *device);
bench *bench_start(const char *device, unsigned flags);
/* Asserts that the first warning contains `warning`, or with NULL that there was none. */
void bench_close(bench *b, const char *warning);
void bench_listen(bench *b);

/* Hexadecimal bytes for the GDC, each command after a colon: ":4A FF FF". */
void bench_send(bench *b, const char *bytes);
/* The same without waiting for room. */
void bench_blurt(bench *b, const char *bytes);
void bench_out(bench *b, unsigned port, uint8_t value);
uint8_t bench_in(bench *b, unsigned port);
uint8_t bench_reply(bench *b);

uint16_t bench_word(bench *b, unsigned address);
unsigned bench_writes(bench *b);
int screen_pixel(const vtgx_image *screen, int x, int y);

/* Compares the top left corner of the screen with rows of '.' and hexadecimal digits. */
void assert_corner(bench *b, const char *rows);

#endif
