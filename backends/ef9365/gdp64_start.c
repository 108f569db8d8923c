#include "ef9365/gdp64.h"

void vtgi_gdp64_start(VTGI_CONTEXT, uint8_t flags)
{
    vtgi_ef_attach(g, GDP64_CHIP);
    vtgi_ef_wait(g);
    vtgi_out(g, GDP64_PAGES, 0);
    if (flags & VTGX_GDP64_HS)
        vtgi_out(g, GDP64_SCROLL, 0);
    vtgi_ef_reset(g);
}
