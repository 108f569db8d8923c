/* Which page is shown, and whether. */
#include "core/context/state.h"

void vtgx_show(VTGI_CONTEXT, int visible)
{
    VTGI_ENTER();
    if (vtgi_require(g, VTGX_FEATURE_SHOW, "show"))
        g->driver->show(g, visible != 0);
}

void vtgx_page(VTGI_CONTEXT, int drawn, int shown)
{
    VTGI_ENTER();
    /* Every device has page 0. */
    if (!(drawn | shown) && !vtgi_has(g, VTGX_FEATURE_PAGES))
        return;
    if (!vtgi_require(g, VTGX_FEATURE_PAGES, "a second page"))
        return;
    if ((unsigned)drawn >= g->info.pages || (unsigned)shown >= g->info.pages)
        vtgi_bad_argument(g, "no such page");
    else
        g->driver->page(g, (uint8_t)drawn, (uint8_t)shown);
}
