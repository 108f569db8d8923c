/* Ellipses, arcs and pies. */
#ifndef VTGI_CORE_OVAL_H
#define VTGI_CORE_OVAL_H

#include "core/driver/context.h"

/* Half the width of the row that lies `rise` above or below the centre; -1 past the top. */
int vtgi_oval_reach(const vtgx_oval *oval, unsigned rise);
/* Painters of a vtgx_oval. */
void vtgi_oval_rows(VTGI_CONTEXT, const void *figure);
void vtgi_oval_chords(VTGI_CONTEXT, const void *figure);

#define VTGI_OVAL_FILLED 1
#define VTGI_OVAL_ROUND 2 /* radius_y follows from radius_x */

/* Takes window units. */
void vtgi_draw_oval(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start, int end,
                    uint8_t kind);

#endif
