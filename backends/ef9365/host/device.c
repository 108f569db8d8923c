/* The devices crt3, cbm-a, cbm-b and gdp64. */
#include "ef9365/host/board.h"
#include <vintgfx/cbm.h>
#include <vintgfx/crt3.h>
#include <vintgfx/gdp64.h>

#include <stdlib.h>

static const vtgi_option crt3_options[] = {
    {"base", "HEX", "the first of its 16 ports, as the DIL switch is set (30)"},
    {"leftmost", "lsb|msb", "the bit of the readback port that holds the leftmost dot"},
    {"lit", "low|high", "how a lit dot reads back"},
    {NULL, NULL, NULL},
};

static const vtgi_option cbm_options[] = {
    {"layout", "wired|manual", "the board's registers as traced, or as its manual prints them"},
    {"contact", "low|high", "how the light pen's contact reads when pressed"},
    {NULL, NULL, NULL},
};

static const vtgi_option gdp64_options[] = {
    {"hs", NULL, "the later GDP64HS, which inverts, reads back and scrolls"},
    {NULL, NULL, NULL},
};

static const char *const levels[] = {"low", "high", NULL};

unsigned vtgi_crt3_base(vtgi_spec *spec)
{
    const unsigned base = (unsigned)vtgi_spec_address(spec, "base", CRT3_LAST_BASE, VTGX_CRT3_BASE);

    if (base % EF_REGISTERS)
        vtgi_spec_refuse(spec, "base must be a multiple of 10h from 00 to F0, not %02X", base);
    return base;
}

unsigned vtgi_crt3_flags(vtgi_spec *spec)
{
    static const char *const bits[] = {"lsb", "msb", NULL};

    return (vtgi_spec_choice(spec, "leftmost", bits) ? VTGX_CRT3_MSB_LEFT : 0) |
           (vtgi_spec_choice(spec, "lit", levels) ? VTGX_CRT3_LIT_HIGH : 0);
}

unsigned vtgi_cbm_flags(vtgi_spec *spec)
{
    static const char *const layouts[] = {"wired", "manual", NULL};

    return (vtgi_spec_choice(spec, "layout", layouts) ? VTGX_CBM_MANUAL_LAYOUT : 0) |
           (vtgi_spec_choice(spec, "contact", levels) ? VTGX_CBM_CONTACT_HIGH : 0);
}

unsigned vtgi_gdp64_flags(vtgi_spec *spec)
{
    return vtgi_spec_has(spec, "hs") ? VTGX_GDP64_HS : 0;
}

static void open_crt3(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    const unsigned base = vtgi_crt3_base(spec), flags = vtgi_crt3_flags(spec);

    if (!vtgi_spec_refused(spec))
        vtgx_crt3_init(g, board, link, base, flags);
}

static void open_cbm_a(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    const unsigned flags = vtgi_cbm_flags(spec);

    if (!vtgi_spec_refused(spec))
        vtgx_cbm_a_init(g, board, link, flags);
}

static void open_cbm_b(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    const unsigned flags = vtgi_cbm_flags(spec);

    if (!vtgi_spec_refused(spec))
        vtgx_cbm_b_init(g, board, link, flags);
}

static void open_gdp64(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    vtgx_gdp64_init(g, board, link, vtgi_gdp64_flags(spec));
}

static unsigned move_cost(int from, int to)
{
    const unsigned changed = (unsigned)(from ^ to);

    return (changed > 0xFF) + ((changed & 0xFF) != 0);
}

/* As if no delta were in its register already. */
static unsigned stroke_cost(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to)
{
    const int dx = abs(to->x - from->x), dy = abs(to->y - from->y);
    const unsigned move = move_cost(pen->x, from->x) + move_cost(pen->y, from->y);

    if ((dx | dy) <= EF_MAX_SMALL_DELTA)
        return move + 1;
    const unsigned second_half = (dx | dy) > EF_MAX_DELTA ? 1 + ((dx | dy) & 1) : 0;
    return move + (dx != 0) + (dy != 0) + 1 + second_half;
}

const vtgi_device vtgi_ef9365_devices[] = {
    {
        .name = "crt3",
        .summary = "GES CRT3 (EF9366)",
        .output = VTGI_OUTPUT_PORTS,
        .options = crt3_options,
        .board_size = sizeof(vtgx_crt3),
        .open = open_crt3,
        .model = &vtgi_crt3_model,
        .stroke_cost = stroke_cost,
    },
    {
        .name = "cbm-a",
        .summary = "Commodore high-resolution board, version A (EF9365)",
        .output = VTGI_OUTPUT_PORTS,
        .options = cbm_options,
        .board_size = sizeof(vtgx_cbm),
        .open = open_cbm_a,
        .model = &vtgi_cbm_a_model,
        .stroke_cost = stroke_cost,
    },
    {
        .name = "cbm-b",
        .summary = "Commodore high-resolution board, version B (EF9366, two pages)",
        .output = VTGI_OUTPUT_PORTS,
        .options = cbm_options,
        .board_size = sizeof(vtgx_cbm),
        .open = open_cbm_b,
        .model = &vtgi_cbm_b_model,
        .stroke_cost = stroke_cost,
    },
    {
        .name = "gdp64",
        .summary = "GDP64 of the NDR-Klein computer (EF9366, four pages)",
        .output = VTGI_OUTPUT_PORTS,
        .options = gdp64_options,
        .board_size = sizeof(vtgx_gdp64),
        .open = open_gdp64,
        .model = &vtgi_gdp64_model,
        .stroke_cost = stroke_cost,
    },
    {.name = NULL},
};
