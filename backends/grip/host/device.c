/* The devices grip4 and grip5. */
#include <stdlib.h>
#include <string.h>

#include "grip/grip.h"
#include "grip/host/card.h"

#define SHARED_OPTIONS                                                                             \
    {"interlace", NULL, "560 rows on one page, not 280 on two"},                                   \
        {"color", NULL, "a colour card: 16 of 4096 colours"},                                      \
        {"cards", "1|2", "the number of colour cards; two in cascade give 128 colours"},           \
    {                                                                                              \
        "blink", NULL, "preview the other phase of blinking colours and cursors"                   \
    }

static const vtgi_option grip4_options[] = {SHARED_OPTIONS, {NULL, NULL, NULL}};
static const vtgi_option grip5_options[] = {
    SHARED_OPTIONS, {"tall", NULL, "288 or 576 rows"}, {NULL, NULL, NULL}};

static unsigned read_flags(vtgi_spec *spec, const vtgx_link *link)
{
    long cards = vtgi_spec_number(spec, "cards", 1, 2, vtgi_spec_has(spec, "color"));
    const char *flow = vtgi_spec_text(spec, "flow");
    unsigned flags = cards ? VTGX_GRIP_COLOR : 0;

    if (cards == 2)
        flags |= VTGX_GRIP_TWO_CARDS;
    if (vtgi_spec_has(spec, "interlace"))
        flags |= VTGX_GRIP_INTERLACE;
    if (vtgi_spec_has(spec, "tall"))
        flags |= VTGX_GRIP_TALL;
    /* A live line, which can pause, uses XON and XOFF unless it is told otherwise. */
    if (flow ? !strcmp(flow, "xonxoff") : link && link->pause)
        flags |= VTGX_GRIP_XON_XOFF;
    return flags;
}

static void open_grip4(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    unsigned flags = read_flags(spec, link);

    if (!vtgi_spec_refused(spec))
        vtgx_grip4_init(g, board, link, flags);
}

static void open_grip5(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    unsigned flags = read_flags(spec, link);

    if (!vtgi_spec_refused(spec))
        vtgx_grip5_init(g, board, link, flags);
}

/* The rows are taken to be without interlace; with it the estimate errs a little on the high side.
 */
static unsigned stroke_cost(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to)
{
    vtgx_point stored = {pen->x, 2 * pen->y}, start = {from->x, 2 * from->y};
    unsigned cost = vtgi_grip_address_size(&start, to->x, 2 * to->y);

    if (pen->x == from->x && pen->y == from->y)
        return cost;
    bool beside = abs(pen->x - from->x) <= 1 && abs(pen->y - from->y) <= 1;

    return cost + !beside + vtgi_grip_address_size(&stored, start.x, start.y);
}

static bool init_grip4(void *state, vtgx_model *model, vtgi_spec *spec)
{
    grip_card *card = state;
    unsigned flags = read_flags(spec, NULL);

    card->model = model;
    card->blink_phase = vtgi_spec_has(spec, "blink");
    card->colors = flags & VTGX_GRIP_COLOR ? GRIP_HUES : 2;
    if (flags & VTGX_GRIP_TWO_CARDS)
        card->colors = 128;
    vtgi_grip_index_commands(&card->parser);
    vtgi_grip_reset(card, flags & VTGX_GRIP_INTERLACE);
    if (flags & VTGX_GRIP_TALL)
        card->now.origin = GRIP_TALL_HEIGHT;
    card->image = vtgx_image_new(GRIP_WIDTH, GRIP_TALL_HEIGHT, card->colors);
    return card->image != NULL;
}

static bool init_grip5(void *state, vtgx_model *model, vtgi_spec *spec)
{
    ((grip_card *)state)->is_5 = true;
    return init_grip4(state, model, spec);
}

static void release(void *state)
{
    vtgx_image_free(((grip_card *)state)->image);
}

static void point_at(void *state, int x, int y, int key)
{
    grip_card *card = state;

    card->pen_lit = true;
    card->light_pen = (vtgx_point){x, y};
    card->typed_key = key;
}

#define MODEL(init_hook)                                                                           \
    {                                                                                              \
        .state_size = sizeof(grip_card), .init = (init_hook), .release = release,                  \
        .feed = vtgi_grip_feed, .finish = vtgi_grip_finish, .screen = vtgi_grip_screen,            \
        .point_at = point_at                                                                       \
    }

static const vtgi_model_type grip4_model = MODEL(init_grip4);
static const vtgi_model_type grip5_model = MODEL(init_grip5);

const vtgi_device vtgi_grip_devices[] = {{.name = "grip4",
                                          .summary = "Conitec GRIP-4, firmware 4.1",
                                          .output = VTGI_OUTPUT_BYTES,
                                          .baud = 9600,
                                          .options = grip4_options,
                                          .board_size = sizeof(vtgx_grip),
                                          .open = open_grip4,
                                          .model = &grip4_model,
                                          .stroke_cost = stroke_cost},
                                         {.name = "grip5",
                                          .summary = "Conitec GRIP-5, firmware 5.53",
                                          .output = VTGI_OUTPUT_BYTES,
                                          .baud = 9600,
                                          .options = grip5_options,
                                          .board_size = sizeof(vtgx_grip),
                                          .open = open_grip5,
                                          .model = &grip5_model,
                                          .stroke_cost = stroke_cost},
                                         {.name = NULL}};
