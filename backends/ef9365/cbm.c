/* The full driver of the CBM board: the chip's hooks, and the board's mode register. */
#include <vintgfx/cbm.h>

#include "ef9365/chip.h"

#if VTGI_SMALL_MACHINE
#define change_latch(g, ...) change_latch(__VA_ARGS__)
#define start(g, ...) start(__VA_ARGS__)
#endif

static void change_latch(VTGI_CONTEXT, uint8_t mask, uint8_t bits)
{
    bits |= CHIP->latch & (uint8_t) ~(mask | EF_UNKNOWN);
    if (bits != CHIP->latch) {
        CHIP->latch = bits;
        vtgi_cbm_put_mode(g, bits);
    }
}

static void mode_changed(VTGI_CONTEXT)
{
    change_latch(g, CBM_INVERT, CHIP->mode == VTGX_MODE_INVERT ? CBM_INVERT : 0);
}

static void show(VTGI_CONTEXT, uint8_t visible)
{
    change_latch(g, CBM_GRAPHICS, visible ? CBM_GRAPHICS : 0);
}

static void page(VTGI_CONTEXT, uint8_t drawn, uint8_t shown)
{
    if (drawn)
        drawn = CBM_DRAWN_PAGE;
    if (shown)
        drawn |= CBM_SHOWN_PAGE;
    change_latch(g, CBM_DRAWN_PAGE | CBM_SHOWN_PAGE, drawn);
}

static uint8_t pressed(VTGI_CONTEXT)
{
    uint8_t level = vtgi_in(g, CBM_IS_MANUAL ? CBM_MANUAL_CONTACT : CBM_CONTACT) & CBM_CONTACT_BIT;

    if (!(CHIP->flags & VTGX_CBM_CONTACT_HIGH))
        level ^= CBM_CONTACT_BIT;
    return level;
}

static int locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
{
    return vtgi_ef_locate(g, event, milliseconds, pressed);
}

/* With VTGI_FOR_SIZE it has fewer hooks. */
static const vtgx_driver driver = EF_DRIVER(show, page, NULL /* pan */, locate);

#define FEATURES (EF_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

static const vtgx_info info_a =
    EF_INFO("cbm-a", EF9365_HEIGHT, 1, VTGX_TRAIT_COMMODORE_BASIC, FEATURES, 0);
static const vtgx_info info_b = EF_INFO("cbm-b", EF9366_HEIGHT, 2, VTGX_TRAIT_COMMODORE_BASIC,
                                        FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_PAGES), 0);

static void start(VTGI_CONTEXT, uint8_t flags)
{
    vtgi_cbm_start(g, flags);
    CHIP->mode_changed = mode_changed;
    CHIP->fetch = vtgi_cbm_fetch;
}

void vtgx_cbm_a_init(VTGI_CONTEXT, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    VTGI_INIT(&driver, &info_a, board, link, &vtgi_ef_residence);
    start(g, (uint8_t)flags);
}

void vtgx_cbm_b_init(VTGI_CONTEXT, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    VTGI_INIT(&driver, &info_b, board, link, &vtgi_ef_residence);
    start(g, (uint8_t)flags);
    page(g, 1, 0);
    vtgi_ef_clear(g);
    page(g, 0, 0);
}
