/* The full driver of the CBM board: the chip's hooks, and the board's mode register. */
#include <vintgfx/cbm.h>

#include "ef9365/chip.h"

VTGI_HOT;

#define IS_MANUAL (CHIP->flags & VTGX_CBM_MANUAL_LAYOUT)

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

static uint8_t fetch(VTGI_CONTEXT)
{
    VTGI_LOCAL uint8_t bits;

    bits = CHIP->latch & (CBM_GRAPHICS | CBM_DRAWN_PAGE);
    /* Version B latches from the page that it shows. */
    if (bits & CBM_DRAWN_PAGE)
        bits |= CBM_SHOWN_PAGE;
    vtgi_cbm_put_mode(g, bits);
    vtgi_ef_command(g, EF_FETCH);
    CHIP->latch &= (uint8_t)~EF_UNKNOWN;
    vtgi_cbm_put_mode(g, CHIP->latch);
    return vtgi_ef_mirror((uint8_t)~vtgi_in(g, IS_MANUAL ? CBM_MANUAL_READBACK : CBM_READBACK));
}

static void show(VTGI_CONTEXT, uint8_t visible)
{
    change_latch(g, CBM_GRAPHICS, visible ? CBM_GRAPHICS : 0);
}

static void page(VTGI_CONTEXT, uint8_t drawn, uint8_t shown)
{
    change_latch(g, CBM_DRAWN_PAGE | CBM_SHOWN_PAGE,
                 (drawn ? CBM_DRAWN_PAGE : 0) | (shown ? CBM_SHOWN_PAGE : 0));
}

static uint8_t pressed(VTGI_CONTEXT)
{
    uint8_t level = vtgi_in(g, IS_MANUAL ? CBM_MANUAL_CONTACT : CBM_CONTACT) & CBM_CONTACT_BIT;

    return CHIP->flags & VTGX_CBM_CONTACT_HIGH ? level : level ^ CBM_CONTACT_BIT;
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
    CHIP->fetch = fetch;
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
