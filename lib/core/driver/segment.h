/* Lines, for a driver that cuts them up itself. */
#ifndef VTGI_DRIVER_SEGMENT_H
#define VTGI_DRIVER_SEGMENT_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_put_solid_segment(g, ...) vtgi_put_solid_segment(__VA_ARGS__)
#define vtgi_put_dashes(g, ...) vtgi_put_dashes(__VA_ARGS__)
#endif

/* Describes the solid line from ends[0] to ends[1]. */
void vtgi_segment_init(vtgx_segment *segment, const vtgx_point *ends);
/* Cuts a segment down to `clip` and drops its first `skip` pixels; 0 if none is left. */
uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip);
/* One solid piece, through the `line` hook or as runs. */
void vtgi_put_solid_segment(VTGI_CONTEXT, const vtgx_segment *segment);
/* Each dash as a solid piece. */
void vtgi_put_dashes(VTGI_CONTEXT, const vtgx_segment *segment);

#endif
