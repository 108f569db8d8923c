/*
 * The lean form draws through the driver's hooks with hardly any of the core, whose clipping,
 * dashes and inverting take more code than a GSX-80 driver has room for. What a hook cannot have
 * whole goes pixel by pixel. Working values are in gsx->work, which the Z80 reaches best.
 */
#ifndef VTGI_GSX_LEAN_H
#define VTGI_GSX_LEAN_H

#include "workstation.h"

/* The line between work.ends in gsx->dash, from work.phase on. */
void vtgi_gsx_lean_line(vtgx_gsx *gsx);
void vtgi_gsx_lean_polyline(vtgx_gsx *gsx, const vtgx_point *points, int count);

/* The box between work.ends, in gsx->pattern. */
void vtgi_gsx_lean_box(vtgx_gsx *gsx);
void vtgi_gsx_lean_polygon(vtgx_gsx *gsx, int count);

#endif
