/* The options that the devices `png` and `svg` share. A bad value refuses the spec. */
#ifndef VTGI_RASTER_OPTIONS_H
#define VTGI_RASTER_OPTIONS_H

#include "host/open/backend.h"

enum {
    VTGI_USUAL_WIDTH = 768,
    VTGI_USUAL_HEIGHT = 560,
    VTGI_USUAL_COLORS = 16
};

/* Two numbers from 1 to `high`. Returns false for anything else. */
bool vtgi_read_pair(const char *text, char separator, long high, int *first, int *second);

/* Each leaves its results alone if the option is absent. */
void vtgi_read_size(vtgi_spec *spec, const char *name, int *width, int *height);
void vtgi_read_background(vtgi_spec *spec, vtgx_rgb *palette);

#endif
