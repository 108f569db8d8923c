/* Prints pixels from any source. */
#ifndef VTGI_PRINTOUT_H
#define VTGI_PRINTOUT_H

#include <vintgfx/hardcopy.h>

#define VTGI_PRINTOUT_PIECE 8

typedef struct vtgi_printout {
    int width, height;
    int aspect_x, aspect_y;
    /* Gives a piece of one row, at most VTGI_PRINTOUT_PIECE pixels long. y is up. */
    void (*read)(void *source, const vtgx_box *piece, uint8_t *pixels);
    void *source;
    vtgx_link *printer;
    unsigned flags;
} vtgi_printout;

void vtgi_print(const vtgi_printout *printout);

#endif
