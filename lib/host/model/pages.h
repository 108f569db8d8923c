/* Picks one page out of any number, keeping a single picture. */
#ifndef VTGI_PAGES_H
#define VTGI_PAGES_H

#include <stdbool.h>
#include <vintgfx/image.h>

/* Zeroed, it picks the last page. Blank pages are not counted. */
typedef struct vtgi_pages {
    int selected; /* from 1; 0 is the last */
    int count;
    bool finished;
    bool on_screen; /* the page picked is the final screen, so it needed no copy */
    vtgx_image *kept;
} vtgi_pages;

/* The screen is about to be erased. False if out of memory. */
bool vtgi_pages_add(vtgi_pages *pages, const vtgx_image *screen);

/* Counts the final screen. Later calls do nothing. */
void vtgi_pages_finish(vtgi_pages *pages, const vtgx_image *screen);

void vtgi_pages_release(vtgi_pages *pages);

#endif
