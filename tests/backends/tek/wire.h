/* What the Tektronix tests share: a line that records and answers, and ways to look at a stream. */
#ifndef TESTS_TEK_WIRE_H
#define TESTS_TEK_WIRE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <vintgfx/host.h>
#include <vintgfx/tek.h>
#include <vintgfx/tek_reader.h>

#define ESC "\033"
#define FS "\034"
#define GS "\035"
#define RS "\036"
#define US "\037"
#define SYN "\026"
#define ERASE ESC "\f"

/* (400,400), (2000,1200) and (3000,400) in 12-bit units. */
#define A "\x23\x64\x23\x44"
#define B "\x29\x6c\x2f\x54"
#define C "\x23\x64\x37\x4e"

/* A string literal that may hold NULs, as two arguments. */
#define BYTES(literal) (literal), sizeof(literal) - 1

typedef void tek_init(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud, unsigned flags);

typedef struct wire {
    vtgx_link link;
    vtgx g;
    vtgx_tek board;
    char sent[8192];
    size_t count;
    unsigned paused;
    const char *incoming; /* what the terminal has sent and the driver has not read */
    const char *answer;   /* becomes `incoming` at the next ESC SUB */
} wire;

void wire_prepare(wire *w);
/* Starts a driver, and forgets what that sent. */
vtgx *wire_open(wire *w, tek_init *init, unsigned flags);
/* Flushes, then compares and forgets what was sent. */
void assert_sent(wire *w, const char *expected);

typedef struct lines {
    char text[4096];
} lines;

/* A vtgx_line_handler that appends to `lines`, each line ended by ';'. */
void gather_lines(void *user, const char *line);

/* A finished model. The caller closes it. */
vtgx_model *render(const void *stream, size_t size);
/* A finished context of `device` in memory, with the stream drawn on it. The caller closes it. */
vtgx *convert(const char *device, const void *stream, size_t size);

int pixel_at(const vtgx_image *image, int x, int y);
long count_lit(const vtgx_image *image);
vtgx_box lit_bounds(const vtgx_image *image);
void assert_same_pixels(const vtgx_image *got, const vtgx_image *wanted);

/* 0 to `limit` - 1. */
int next_random(uint32_t *seed, int limit);

#endif
