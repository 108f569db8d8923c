/* Counts the pictures that leave a screen, and picks one out of any number in constant memory. */
#ifndef VTGI_PAGES_H
#define VTGI_PAGES_H

#include <stdbool.h>
#include <vintgfx/pages.h>

typedef enum vtgi_page_end {
    VTGI_PAGE_ERASED,
    VTGI_PAGE_HIDDEN /* it stays in the memory, and is no new page if it comes back unchanged */
} vtgi_page_end;

/* Zeroed, it picks the last page. Blank pages are not counted. */
typedef struct vtgi_pages {
    int selected; /* from 1; 0 is the last */
    vtgx_page_handler *handler;
    void *user;

    int count;
    bool finished;
    bool on_screen; /* the page picked is the final screen, so it needed no copy */
    vtgx_image *kept;
    vtgx_image *hidden; /* the last page, while `may_return` */
    bool may_return;
} vtgi_pages;

/* The picture is about to leave the screen. False if out of memory. */
bool vtgi_pages_add(vtgi_pages *pages, const vtgx_image *screen, vtgi_page_end end);

/* Counts the final screen. Later calls do nothing. */
void vtgi_pages_finish(vtgi_pages *pages, const vtgx_image *screen);

void vtgi_pages_release(vtgi_pages *pages);

#endif
