/* Rows of one bit a pixel, bit 7 on the left, drawn as runs. */
#ifndef VTGI_CORE_BIT_RUNS_H
#define VTGI_CORE_BIT_RUNS_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_put_bit_runs(g, ...) vtgi_put_bit_runs(__VA_ARGS__)
#endif

/* The pixels of a byte from the nth on, up to n = 8. */
extern const uint8_t vtgi_bits_from[];

typedef struct vtgi_bit_row {
    int x0, x1, y;          /* within the clip box */
    const uint8_t *bits;    /* the byte that holds x0, */
    uint8_t skip;           /* after this many other pixels */
    uint8_t advance;        /* 1, or 0 if that byte repeats */
    const uint8_t *pattern; /* NULL, except on a host */
} vtgi_bit_row;

void vtgi_put_bit_runs(VTGI_CONTEXT, const vtgi_bit_row *row);

#endif
