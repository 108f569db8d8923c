/* What the files of the resident package share. calls.py says what each call does. */
#ifndef VTGI_RESIDENT_PACKAGE_H
#define VTGI_RESIDENT_PACKAGE_H

#include "bare/bare.h"

#define MOST_WORDS 5

/* The words of the call being served, in the ways that calls read them. */
typedef union call_arguments {
    int words[MOST_WORDS];
    vtgx_point points[2];
    vtgx_box box;
    struct {
        vtgx_point centre;
        int radius, start, end;
    } arc;
    struct {
        const vtgx_point *first;
        int count;
    } path;
    struct {
        vtgx_point at;
        const uint8_t *characters;
        unsigned length;
    } string;
    struct {
        vtgx_point at;
        int width, height;
        uint8_t *bytes;
    } block;
} call_arguments;

extern call_arguments given;
extern int result;

#define CALL(function, words, traits) void function(void);
#include "calls.inc"
#undef CALL

/* Working memory, which no call keeps. */
#define SCRATCH_SIZE 2400
extern uint8_t scratch[SCRATCH_SIZE];

/* ---- package.c ---- */

/* Keeps the first error. For VTGX_ERROR_UNSUPPORTED, `cause` names what is missing. */
void fail(uint8_t status, const char *cause);
/* These return `condition`, and fail unless it holds. */
uint8_t check(uint8_t condition, const char *cause);
uint8_t require(uint8_t condition, const char *feature);

/* ---- state.c ---- */

void reset_state(void);
/* Makes the chosen colour, mode and dashes the ink. Only fills take the pattern. */
void use_ink(uint8_t fills);
/* An index that the board lacks wraps round among its inks. */
uint8_t fold_color(unsigned index);

/* ---- window.c ---- */

/* Each converts in place. */
void to_pixels(vtgx_point *point);
void from_pixels(vtgx_point *point);
void size_to_pixels(vtgx_point *size);
/* Whether a text, a block or the cross at this pixel could reach the memory. */
uint8_t is_near(const vtgx_point *point);

/* ---- figures.c ---- */

void reset_pen(void);

/* ---- pixels.c ---- */

/* Must follow drawing, before pixels are read. */
void forget_pixels(void);
/* Of a point in the board's memory. */
uint8_t color_at(const vtgx_point *point);

#endif
