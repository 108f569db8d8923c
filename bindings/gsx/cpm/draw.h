/* What the files that draw for a CP/M driver share. */
#ifndef VTGI_GSX_DRAW_H
#define VTGI_GSX_DRAW_H

#include "board.h"

/* The points of the call, as many as GDOS has copied. */
extern uint8_t point_count;
#define CALL_POINTS ((const vtgx_point *)gsx->ptsin)

/* Whether gaps take colour 0. */
extern uint8_t ink_replaces;
extern const uint8_t *ink_pattern;

uint8_t is_on_screen(const vtgx_point *point);
/* From line_start to line_end, which may lie anywhere and keep their values. */
void draw_line(void);
void draw_path(uint8_t count, const vtgx_point *points);
/* Follows draw_path() with a line back to its first point. */
void close_path(const vtgx_point *first);

#endif
