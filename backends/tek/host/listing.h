/* The decoder's events as the lines of `vintgfx dump`. */
#ifndef VTGI_TEK_LISTING_H
#define VTGI_TEK_LISTING_H

#include "host/open/backend.h"
#include "tek/host/decoder.h"

/* Characters in a row are gathered into one line. */
typedef struct vtgi_tek_listing {
    uint64_t start;
    vtgx_point at;
    size_t length;
    char text[64];
} vtgi_tek_listing;

void vtgi_tek_list(vtgi_tek_listing *listing, vtgx_model *model, const vtgi_tek_decoder *decoder,
                   vtgi_tek_event event);
void vtgi_tek_listing_flush(vtgi_tek_listing *listing, vtgx_model *model);

#endif
