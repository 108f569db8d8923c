/* The parts of the `buffered` filter that turn a wanted picture into the fewest calls. */
#ifndef VTGI_BUFFERED_H
#define VTGI_BUFFERED_H

#include "host/open/backend.h"
#include "host/raster/raster.h"

/* ---- The meter: a second copy of the board's driver, on a link that only counts ---- */

typedef struct vtgi_meter {
    vtgx_link link; /* first, so that its hooks find the count */
    uint64_t count;
    vtgx g;
    const vtgi_device *device;
    void *board; /* NULL if the device has no wire, and so nothing to count */
} vtgi_meter;

/* Returns false if out of memory. */
bool vtgi_meter_open(vtgi_meter *meter, const vtgi_device *device, vtgi_spec *spec);
void vtgi_meter_release(vtgi_meter *meter);

/* The bytes or port accesses that drawing on meter->g has taken since the last reading. */
uint64_t vtgi_meter_read(vtgi_meter *meter);

/* ---- Covering pixels with strokes ---- */

/* A box, or a line between the two corners. */
typedef struct vtgi_stroke_call {
    vtgx_box ends;
    uint8_t color;
    bool sloped;
} vtgi_stroke_call;

#define VTGI_STROKE_BATCH 16384

typedef struct vtgi_update {
    const vtgx_image *wanted;
    vtgx_image *held; /* what the board's page holds; at least as large */
    vtgx_image *due;  /* as large as `held`: 1 where a pixel has still to be sent */
    vtgi_meter *meter;
    vtgi_stroke_call *batch; /* room for VTGI_STROKE_BATCH */
    bool sloped;             /* the board's own sloped lines may be used */
} vtgi_update;

/* Draws the pixels of `area` that are due, and marks them as sent. */
void vtgi_cover(const vtgi_update *update, const vtgx_box *area, vtgx *to);

/*
 * Finds the downward line from `start` that covers the most due pixels and no pixel of another
 * colour. Returns how many, or 0.
 */
long vtgi_trace_line(const vtgi_update *update, const vtgx_box *area, const vtgx_point *start,
                     vtgx_box *ends);
void vtgi_mark_line_sent(const vtgi_update *update, const vtgx_box *ends);

/* ---- Choosing ---- */

/* Makes `to` and update->held show update->wanted. Returns false if out of memory. */
bool vtgi_send_update(const vtgi_update *update, vtgx *to, bool must_clear);

#endif
