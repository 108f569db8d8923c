/* A picture on its way to a device, once it has its place. */
#ifndef VTGI_IMAGE_PAINT_H
#define VTGI_IMAGE_PAINT_H

#include "host/image/image_rgb.h"

/* All but `corner` count the device's dots. */
typedef struct vtgi_picture_place {
    vtgx_point whole;   /* the picture's size */
    vtgx_point skipped; /* what is cut off on the left and at the top */
    vtgx_point shown;
    vtgx_point corner; /* the bottom left pixel of what is shown */
    bool see_through;
    bool plain; /* never treated as a diagram */
} vtgi_picture_place;

/* Errors are kept in the source's context. */
void vtgi_paint_picture(vtgi_source *source, const vtgi_picture_place *place,
                        const vtgx_picture_options *options);

#endif
