/* The cell font, for a driver that moves characters and must keep a missing one in line. */
#ifndef VTGI_DRIVER_CELL_DOTS_H
#define VTGI_DRIVER_CELL_DOTS_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_cell_dots(g, ...) vtgi_cell_dots(__VA_ARGS__)
#endif

/* Draws a character as boxes, in the style g->text and any write mode. Its cell must show. */
void vtgi_cell_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t code);

#endif
