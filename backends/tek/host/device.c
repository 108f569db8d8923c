/* The devices tek4010 and tek4014. */
#include <vintgfx/tek.h>

#include "host/open/spec.h"
#include "tek/host/model.h"
#include "tek/protocol.h"

enum {
    USUAL_BAUD = 9600
};

static const vtgi_option options[] = {
    {"xterm", NULL, "switch xterm to its Tektronix window and back"},
    {"kermit", NULL, "switch Kermit or a VT340 to graphics and back; eight colours"},
    {NULL, NULL, NULL},
};

typedef void init_function(vtgx *g, vtgx_tek *board, vtgx_link *link, unsigned baud,
                           unsigned flags);

static void open_terminal(init_function *init, vtgx *g, void *board, vtgx_link *link,
                          vtgi_spec *spec)
{
    unsigned flags = (vtgi_spec_has(spec, "xterm") ? VTGX_TEK_XTERM : 0) |
                     (vtgi_spec_has(spec, "kermit") ? VTGX_TEK_KERMIT : 0);
    long baud = vtgi_spec_has(spec, "baud") ? vtgi_spec_baud(spec) : 0;
    if (flags == (VTGX_TEK_XTERM | VTGX_TEK_KERMIT))
        vtgi_spec_refuse(spec, "xterm and kermit cannot both be chosen");
    if (!vtgi_spec_refused(spec))
        init(g, board, link, (unsigned)baud, flags);
}

static void open_4010(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    open_terminal(vtgx_tek4010_init, g, board, link, spec);
}

static void open_4014(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    open_terminal(vtgx_tek4014_init, g, board, link, spec);
}

/* `shift` turns pixels into 12-bit units. */
static unsigned address_cost(const vtgx_point *old, const vtgx_point *to, int shift)
{
    unsigned x_change = (unsigned)(old->x ^ to->x) << shift;
    unsigned y_change = (unsigned)(old->y ^ to->y) << shift;
    bool extra = !shift && (old->x | old->y | to->x | to->y) % TEK_DOT;
    bool high_y = TEK_HIGH_BITS(y_change / TEK_DOT), high_x = TEK_HIGH_BITS(x_change / TEK_DOT);
    bool low_y = extra || high_x || TEK_LOW_BITS(y_change / TEK_DOT);
    return 1U + high_y + extra + low_y + high_x;
}

static unsigned stroke_cost(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to,
                            int shift)
{
    bool moves = pen->x != from->x || pen->y != from->y;
    return (moves ? 1 + address_cost(pen, from, shift) : 0) + address_cost(from, to, shift);
}

static unsigned stroke_cost_4010(const vtgx_point *pen, const vtgx_point *from,
                                 const vtgx_point *to)
{
    return stroke_cost(pen, from, to, TEK_DOT_SHIFT);
}

static unsigned stroke_cost_4014(const vtgx_point *pen, const vtgx_point *from,
                                 const vtgx_point *to)
{
    return stroke_cost(pen, from, to, 0);
}

const vtgi_device vtgi_tek_devices[] = {
    {
        .name = "tek4010",
        .summary = "Tektronix 4010 storage tube terminal",
        .output = VTGI_OUTPUT_BYTES,
        .baud = USUAL_BAUD,
        .options = options,
        .board_size = sizeof(vtgx_tek),
        .open = open_4010,
        .model = &vtgi_tek4010_model,
        .stroke_cost = stroke_cost_4010,
    },
    {
        .name = "tek4014",
        .summary = "Tektronix 4014 with the Enhanced Graphics Module",
        .output = VTGI_OUTPUT_BYTES,
        .baud = USUAL_BAUD,
        .options = options,
        .board_size = sizeof(vtgx_tek),
        .open = open_4014,
        .model = &vtgi_tek4014_model,
        .stroke_cost = stroke_cost_4014,
    },
    {.name = NULL},
};
