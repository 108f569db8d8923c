/* The tiles of the chip that three boards share. They write to its registers by themselves. */
#ifndef SELFTEST_EF9365_H
#define SELFTEST_EF9365_H

#include "card.h"

enum {
    COMMAND = 0,
    CTRL1 = 1,
    CTRL2 = 2,
    CSIZE = 3
};

/* The address of the chip. */
extern unsigned chip;

/* Each waits for the chip first. */
void write_port(unsigned address, uint8_t value);
uint8_t read_port(unsigned address);

/* Takes over from the driver: the pen is down at (left, bottom), and dots have the size `size`. */
void take_chip(int left, int bottom, uint8_t size);
/* Makes the board latch the eight dots from (left, bottom). */
void fetch_dots(int left, int bottom);

void check_chip(void);

#endif
