/* Arithmetic that cannot overflow, even where an int has 16 bits. */
#ifndef VTGI_DRIVER_ARITHMETIC_H
#define VTGI_DRIVER_ARITHMETIC_H

#include "core/driver/machine.h"

#define VTGI_EIGHTH_TURN 450
#define VTGI_QUARTER_TURN 900
#define VTGI_HALF_TURN 1800
#define VTGI_FULL_TURN 3600

/* (a * b + c) / divisor, or UINT_MAX if that is too large. */
unsigned vtgi_muldiv(unsigned a, unsigned b, unsigned c, unsigned divisor);
/* value * numerator / denominator to the nearest, halves away from 0; stops at INT_MAX. */
int vtgi_scale(int value, unsigned numerator, unsigned denominator);
/* Stops at the ends of the int range. */
int vtgi_add(int a, int b);
unsigned vtgi_distance(int a, int b);
/* Brings any angle into 0 to 3599. */
int vtgi_angle(int angle);
/* length * sin(angle) and length * cos(angle), to the nearest. */
int vtgi_sine(int length, int angle);
int vtgi_cosine(int length, int angle);

#endif
