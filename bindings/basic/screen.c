/* INIT, CSCR, DISPLAY and MODE. */
#include <string.h>

#include "commands.h"

void vtgx_basic_attach(vtgx_basic *basic, vtgx *g)
{
    memset(basic, 0, sizeof *basic);
    basic->g = g;
    basic->on_cbm = (g->info.traits & VTGX_TRAIT_COMMODORE_BASIC) != 0;
    basic->last.x = VTGI_BASIC_SIDE - 1;
    basic->last.y = basic->on_cbm ? g->info.height - 1 : VTGI_BASIC_SIDE - 1;
    basic->size_x = 1;
    basic->size_y = 1;
#if VTGX_BASIC_REALS
    basic->map[1] = basic->map[3] = 1;
    basic->pspace[1] = basic->pspace[3] = 1;
#endif
}

void vtgx_basic_init(vtgx_basic *basic)
{
    vtgx_basic_attach(basic, basic->g);
    vtgx_dash(basic->g, VTGX_DASH_SOLID);
    vtgx_basic_mode(basic, 0);
    vtgx_basic_cscr(basic);
    vtgx_basic_display(basic, 0);
}

void vtgx_basic_cscr(vtgx_basic *basic)
{
    vtgx_clear(basic->g);
}

void vtgx_basic_display(vtgx_basic *basic, int graphics)
{
    if (graphics != 0 && graphics != 1) {
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "DISPLAY takes 0 or 1");
    } else if (vtgx_support(basic->g, VTGX_FEATURE_SHOW)) {
        basic->hidden = !graphics;
        vtgx_show(basic->g, graphics);
    }
}

void vtgx_basic_mode(vtgx_basic *basic, int pages)
{
    if (pages < 0 || pages > 3)
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "MODE takes 0 to 3");
    /* Both Commodore boards have one ROM, which takes MODE even where there is one page. */
    else if (vtgx_support(basic->g, VTGX_FEATURE_PAGES) || (pages != 0 && !basic->on_cbm))
        vtgx_page(basic->g, pages & 1, pages >> 1);
}
