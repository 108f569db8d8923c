/* A graphics board in memory: pages to draw on, and a screen that zooms, pans and splits. */
#ifndef VTGI_CANVAS_H
#define VTGI_CANVAS_H

#include "host/raster/raster.h"
#include <stdbool.h>

#define VTGI_CANVAS_MAX_PAGES 16

typedef struct vtgi_view {
    int page, zoom, split_rows;
    vtgx_point pan, split;
    bool hidden;
} vtgi_view;

typedef struct vtgi_canvas {
    vtgx_image drawn; /* first, for the raster hooks; holds the palette */
    vtgx_image screen;
    vtgx_driver driver;
    uint8_t *pages[VTGI_CANVAS_MAX_PAGES]; /* NULL until first used */
    uint8_t *composed;                     /* the screen's pixels when no page is shown as it is */
    vtgi_view view;
} vtgi_canvas;

/*
 * Allocates the first page of a zeroed canvas as `info` describes it, adds the canvas's features
 * to info->native and fills canvas->driver. The caller may change both before vtgx_init(), whose
 * `board` must begin with the canvas. Returns false if out of memory.
 */
bool vtgi_canvas_open(vtgi_canvas *canvas, vtgx_info *info);
void vtgi_canvas_release(vtgi_canvas *canvas);

/* Turns a pixel of the screen into the pixel of memory that it shows. */
void vtgi_canvas_to_memory(const vtgi_canvas *canvas, int *x, int *y);

/* What the screen shows, until the next call on the canvas. */
const vtgx_image *vtgi_canvas_screen(vtgi_canvas *canvas);

#endif
