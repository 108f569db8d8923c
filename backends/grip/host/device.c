/* The devices grip4 and grip5. */
#include <stdlib.h>
#include <string.h>

#include "grip/grip.h"
#include "grip/host/card.h"
#include "host/open/spec.h"

/* clang-format off */
#define SHARED_OPTIONS                                                                  \
    {"interlace", NULL, "560 rows on one page, not 280 on two"},                        \
    {"color", NULL, "a colour card: 16 of 4096 colours"},                               \
    {"cards", "1|2", "the number of colour cards; two in cascade give 128 colours"},    \
    {"bits", "8|7", "7 for a line that loses bit 7: transfers go in hexadecimal"},      \
    {"clock", "internal|external", "external if jumper J6 brings in the line's clock"}, \
    {"blink", NULL, "preview the other phase of blinking colours and cursors"}

static const vtgi_option grip4_options[] = {
    SHARED_OPTIONS,
    {"firmware", "4.1|4.53", "the firmware that the preview imitates"},
    {NULL, NULL, NULL}};
static const vtgi_option grip5_options[] = {
    SHARED_OPTIONS,
    {"tall", NULL, "288 or 576 rows"},
    {NULL, NULL, NULL}};
/* clang-format on */

typedef enum rate_kind {
    RATE_LASTING,    /* jumper J3a or an outside clock sets it, so it outlasts a reset */
    RATE_PROGRAMMED, /* the card has it only by command, until the next reset */
    RATE_ABSENT
} rate_kind;

static rate_kind kind_of_rate(vtgi_spec *spec)
{
    static const char *const clocks[] = {"internal", "external", NULL};
    static const long programmed[] = {50, 75, 110, 150, 300, 600, 2400, 30000};
    long baud = vtgi_spec_baud(spec);

    if (vtgi_spec_choice(spec, "clock", clocks) || GRIP_IS_JUMPER_RATE(baud))
        return RATE_LASTING;
    for (size_t i = 0; i < sizeof programmed / sizeof *programmed; i++)
        if (baud == programmed[i])
            return RATE_PROGRAMMED;
    return RATE_ABSENT;
}

static unsigned read_flags(vtgi_spec *spec, const vtgx_link *link)
{
    static const char *const word_lengths[] = {"8", "7", NULL};
    long cards = vtgi_spec_number(spec, "cards", 1, 2, vtgi_spec_has(spec, "color"));
    const char *flow = vtgi_spec_text(spec, "flow");
    unsigned flags = cards ? VTGX_GRIP_COLOR : 0;

    if (cards == 2)
        flags |= VTGX_GRIP_TWO_CARDS;
    if (vtgi_spec_has(spec, "interlace"))
        flags |= VTGX_GRIP_INTERLACE;
    if (vtgi_spec_has(spec, "tall"))
        flags |= VTGX_GRIP_TALL;
    if (vtgi_spec_choice(spec, "bits", word_lengths))
        flags |= VTGX_GRIP_7_BITS;
    if (kind_of_rate(spec) == RATE_PROGRAMMED)
        flags |= VTGX_GRIP_NO_RESET;
    /* A live line, which can pause, uses XON and XOFF unless it is told otherwise. */
    if (flow ? !strcmp(flow, "xonxoff") : link && link->pause)
        flags |= VTGX_GRIP_XON_XOFF;
    return flags;
}

/* Nothing can interrupt a counted transfer, so on a live line each lasts about half a second. */
static void limit_transfers(vtgx_grip *board, vtgi_spec *spec)
{
    long most = vtgi_spec_baud(spec) / 15; /* two thirds of a second, at ten bits a byte */
    uint8_t bits = GRIP_LEAST_PIECE;

    while (bits < GRIP_PIECE_BITS && 2L << bits <= most)
        bits++;
    if (board->line)
        board->line = bits;
}

static void open_grip4(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    unsigned flags = read_flags(spec, link);

    /* A file has no other way to say that it is interlaced. The model warns of the reset. */
    if ((flags & VTGX_GRIP_INTERLACE) && !link->pause)
        flags &= ~(unsigned)VTGX_GRIP_NO_RESET;
    if (vtgi_spec_refused(spec))
        return;
    vtgx_grip4_init(g, board, link, flags);
    limit_transfers(board, spec);
}

static void open_grip5(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    unsigned flags = read_flags(spec, link);

    if (vtgi_spec_refused(spec))
        return;
    vtgx_grip5_init(g, board, link, flags);
    limit_transfers(board, spec);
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

static bool init_card(grip_card *card, vtgx_model *model, vtgi_spec *spec)
{
    unsigned flags = read_flags(spec, NULL);

    card->model = model;
    card->blink_phase = vtgi_spec_has(spec, "blink");
    card->seven_bits = flags & VTGX_GRIP_7_BITS;
    card->odd_baud = kind_of_rate(spec) == RATE_ABSENT ? vtgi_spec_baud(spec) : 0;
    card->set_baud = kind_of_rate(spec) == RATE_PROGRAMMED ? vtgi_spec_baud(spec) : 0;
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

static bool init_grip4(void *state, vtgx_model *model, vtgi_spec *spec)
{
    static const char *const firmwares[] = {"4.1", "4.53", NULL};
    grip_card *card = state;

    card->is_53 = vtgi_spec_choice(spec, "firmware", firmwares);
    return init_card(card, model, spec);
}

static bool init_grip5(void *state, vtgx_model *model, vtgi_spec *spec)
{
    grip_card *card = state;

    card->is_5 = card->is_53 = true;
    return init_card(card, model, spec);
}

static void release(void *state)
{
    vtgx_image_free(((grip_card *)state)->image);
}

static bool shows_new_page(void *state)
{
    const grip_card *card = state;

    return card->drawn[card->now.bank][vtgi_grip_half(card, false)];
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
        .feed = vtgi_grip_feed, .wind_up = vtgi_grip_wind_up, .finish = vtgi_grip_finish,          \
        .screen = vtgi_grip_screen, .shows_new_page = shows_new_page, .point_at = point_at,        \
        .type_key = vtgi_grip_type_key, .cursor = vtgi_grip_cursor_cell                            \
    }

static const vtgi_model_type grip4_model = MODEL(init_grip4);
static const vtgi_model_type grip5_model = MODEL(init_grip5);

const vtgi_device vtgi_grip_devices[] = {{.name = "grip4",
                                          .summary = "Conitec GRIP-4, firmware 4.1 or 4.53",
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
