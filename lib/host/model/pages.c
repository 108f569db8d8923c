#include "host/model/pages.h"

#include <limits.h>
#include <string.h>

static size_t area(const vtgx_image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

static bool is_blank(const vtgx_image *image)
{
    return !image->pixels[0] && !memcmp(image->pixels, image->pixels + 1, area(image) - 1);
}

/* Counts the screen as a page, and tells whether it is the one to pick so far. */
static bool count_page(vtgi_pages *pages, const vtgx_image *screen)
{
    if (is_blank(screen))
        return false;
    pages->count += pages->count < INT_MAX;
    return !pages->selected || pages->selected == pages->count;
}

bool vtgi_pages_add(vtgi_pages *pages, const vtgx_image *screen)
{
    if (!count_page(pages, screen))
        return true;
    if (!pages->kept || area(pages->kept) != area(screen)) {
        vtgx_image_free(pages->kept);
        pages->kept = vtgx_image_new(screen->width, screen->height, screen->colors);
        if (!pages->kept)
            return false;
    }
    uint8_t *pixels = pages->kept->pixels;
    *pages->kept = *screen;
    pages->kept->pixels = memcpy(pixels, screen->pixels, area(screen));
    return true;
}

void vtgi_pages_finish(vtgi_pages *pages, const vtgx_image *screen)
{
    if (pages->finished)
        return;
    pages->finished = true;
    /* Where nothing was ever drawn, the blank screen is all there is to show. */
    pages->on_screen = count_page(pages, screen) || (!pages->count && pages->selected <= 1);
}

void vtgi_pages_release(vtgi_pages *pages)
{
    vtgx_image_free(pages->kept);
    pages->kept = NULL;
}
