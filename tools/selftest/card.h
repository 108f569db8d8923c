/*
 * A test card of numbered tiles, and the report that goes with it. Each tile settles one assumption
 * of the board's page in docs/devices, which lists them by these numbers.
 */
#ifndef SELFTEST_CARD_H
#define SELFTEST_CARD_H

#include <stdlib.h>
#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

#define PATIENCE_MILLISECONDS 20000U

extern vtgx card;
/* A corner within the current tile. At least 72 by 56 pixels are free from it; x is a multiple
 * of 8. */
extern int x, y;

/* The first argument in hexadecimal, or `usual`. */
#define BASE_FROM(count, arguments, usual)                                                         \
    ((count) > 1 ? (unsigned)strtol((arguments)[1], NULL, 16) : (usual))

void begin_tile(const char *subject);

/* Ends a tile with the reading that is assumed or, if nothing was read, what it should show. */
void expect(const char *assumed);

/* These add to the tile's reading. */
void note_number(int number);
void note_byte(uint8_t byte);
/* The bytes of so many rows of eight pixels, from the bottom, with the leftmost in bit 7. */
void note_rows(int left, int bottom, int rows);
/* How many pixels of the box are lit. */
void note_lit(int left, int bottom, int width, int height);

/* Tiles that several boards have. */
void check_pixel_shape(void);
void check_glyphs(void);
void check_locator(void);

/* Waits for a key, or gives up after a while. */
void await_key(void);
/* Closes the card and prints the report. Returns the program's status. */
int report(void);

#endif
