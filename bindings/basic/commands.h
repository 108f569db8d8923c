/* What the BASIC commands share. */
#ifndef VTGI_BASIC_COMMANDS_H
#define VTGI_BASIC_COMMANDS_H

#include <vintgfx/basic.h>

#include <vintgfx/driver.h>

#define VTGI_BASIC_SIDE 512 /* of physical space */
#define VTGI_BASIC_SLANTED 1
#define VTGI_BASIC_UPWARDS 2

/* Turns a physical point or size into pixels. */
void vtgi_basic_scale(const vtgx_basic *basic, vtgx_point *point);
/* Moves the pen to a physical point. */
void vtgi_basic_move(vtgx_basic *basic, int x, int y);

/* Sets the pen's write mode. Returns 0 if there is nothing to draw: a lifted pen, or an error. */
uint8_t vtgi_basic_pen_down(vtgx_basic *basic, vtgx_basic_pen pen);
void vtgi_basic_pen_up(vtgx_basic *basic);

#if VTGX_BASIC_REALS

/* Fills, for the interpreter. The pen is one corner, or the centre, and stays where it is. */
void vtgi_basic_box(vtgx_basic *basic, double x, double y, vtgx_basic_pen pen);
void vtgi_basic_triangle(vtgx_basic *basic, const double *corners, vtgx_basic_pen pen);
void vtgi_basic_pie(vtgx_basic *basic, double radius_x, double radius_y, double start, double end,
                    vtgx_basic_pen pen);

#endif

#endif
