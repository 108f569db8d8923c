#include "host/model/pages.h"

#include <limits.h>

#include "host/image/image_compare.h"

static bool is_new_page(const vtgi_pages *pages, const vtgx_image *screen)
{
    vtgx_box change;
    return !vtgi_image_is_blank(screen) &&
           (!pages->may_return || vtgi_image_find_change(pages->hidden, screen, &change));
}

/* Tells whether it is the one to pick so far. */
static bool count_page(vtgi_pages *pages, const vtgx_image *screen)
{
    pages->count += pages->count < INT_MAX;
    if (pages->handler)
        pages->handler(pages->user, screen);
    return !pages->selected || pages->selected == pages->count;
}

bool vtgi_pages_add(vtgi_pages *pages, const vtgx_image *screen, vtgi_page_end end)
{
    if (pages->finished || !is_new_page(pages, screen))
        return true;
    pages->may_return = end == VTGI_PAGE_HIDDEN;
    if (count_page(pages, screen) && !vtgi_image_copy(&pages->kept, screen))
        return false;
    return !pages->may_return || vtgi_image_copy(&pages->hidden, screen);
}

void vtgi_pages_finish(vtgi_pages *pages, const vtgx_image *screen)
{
    if (pages->finished)
        return;
    pages->finished = true;
    if (is_new_page(pages, screen))
        pages->on_screen = count_page(pages, screen);
    else /* where nothing was ever drawn, the blank screen is all there is to show */
        pages->on_screen = !pages->count && pages->selected <= 1;
}

void vtgi_pages_release(vtgi_pages *pages)
{
    vtgx_image_free(pages->kept);
    vtgx_image_free(pages->hidden);
    pages->kept = pages->hidden = NULL;
}
