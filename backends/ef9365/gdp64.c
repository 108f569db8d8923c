/* The full GDP64 driver: the chip's hooks, and the board's page register. */
#include "ef9365/gdp64.h"

#define BIT(feature) VTGX_FEATURE_BIT(VTGX_FEATURE_##feature)
#define PLAIN_FEATURES                                                                             \
    (EF_LEAN_FEATURES | BIT(DASH) | BIT(FILL_RECT) | BIT(BOARD_FONT) | BIT(PAGES))

#if VTGI_SMALL_MACHINE
#define put_pages(g, ...) put_pages(__VA_ARGS__)
#endif

/* The register has no bit to spare, so CHIP->flags holds its pages. */
static void put_pages(VTGI_CONTEXT, uint8_t pages)
{
    const uint8_t bits = pages | (CHIP->mode == VTGX_MODE_INVERT ? GDP64_INVERT : 0);

    /* After a flush, CHIP->latch has EF_UNKNOWN set. */
    if (pages == CHIP->flags && CHIP->latch == (bits & GDP64_INVERT))
        return;
    CHIP->flags = pages;
    CHIP->latch = bits & GDP64_INVERT;
    vtgi_ef_wait(g);
    vtgi_out(g, GDP64_PAGES, bits);
}

static void mode_changed(VTGI_CONTEXT)
{
    put_pages(g, CHIP->flags);
}

static void page(VTGI_CONTEXT, uint8_t drawn, uint8_t shown)
{
    put_pages(g, (uint8_t)(drawn << GDP64_DRAWN_SHIFT | shown << GDP64_SHOWN_SHIFT));
}

static uint8_t fetch(VTGI_CONTEXT)
{
    vtgi_ef_command(g, EF_FETCH);
    vtgi_ef_wait(g);
    return (uint8_t)~vtgi_in(g, GDP64_READBACK);
}

/* With VTGI_FOR_SIZE it has fewer hooks. The plain board does not declare the reading ones. */
static const vtgx_driver driver =
    EF_DRIVER(NULL /* show */, page, NULL /* pan */, NULL /* locate */);

static const vtgx_info plain_info =
    EF_INFO("gdp64", EF9366_HEIGHT, GDP64_PAGE_COUNT, 0, PLAIN_FEATURES, 0);
static const vtgx_info later_info = EF_INFO("gdp64", EF9366_HEIGHT, GDP64_PAGE_COUNT, 0,
                                            PLAIN_FEATURES | BIT(INVERT) | BIT(READBACK), 0);

void vtgx_gdp64_init(VTGI_CONTEXT, vtgx_gdp64 *board, vtgx_link *link, unsigned flags)
{
    uint8_t number;

    VTGI_INIT(&driver, flags & VTGX_GDP64_HS ? &later_info : &plain_info, board, link,
              &vtgi_ef_residence);
    vtgi_gdp64_start(g, (uint8_t)flags);
    CHIP->mode_changed = mode_changed;
    if (flags & VTGX_GDP64_HS)
        CHIP->fetch = fetch;
    for (number = 1; number < GDP64_PAGE_COUNT; number++) {
        page(g, number, 0);
        vtgi_ef_clear(g);
    }
    page(g, 0, 0);
}

void vtgx_gdp64_scroll(VTGI_CONTEXT, int row)
{
    VTGI_ENTER();
    if (vtgi_is_finished(g))
        return;
    if (g->driver->read == vtgi_ef_read && CHIP->fetch == fetch)
        vtgi_out(g, GDP64_SCROLL, (uint8_t)row & GDP64_SCROLL_BITS);
    else
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "scrolling");
}
