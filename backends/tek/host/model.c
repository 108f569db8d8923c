/* The terminal as its emulators show it: a 4014 with 1024x780 dots and Kermit's colours. */
#include "tek/host/model.h"

#include "host/raster/raster.h"
#include "tek/host/listing.h"
#include "tek/host/painter.h"

enum {
    PALETTE_SIZE = 256,
    CURSOR_WIDTH = 8,
    CURSOR_HEIGHT = 12,
    STATUS_ALWAYS = 0x20,
    STATUS_NO_COPIER = 0x10,
    STATUS_VECTOR_MODE = 0x08,
    STATUS_NOT_GRAPH_MODE = 0x04,
    STATUS_SECOND_MARGIN = 0x02,
    STATUS_NO_AUXILIARY = 0x01
};

typedef struct terminal {
    vtgx_model *model;
    vtgx_image *image, shown;
    vtgx g;
    int units_per_pixel;
    bool is_kermit, crosshair_up, key_waiting;
    uint8_t key;
    vtgx_point crosshair;
    vtgi_tek_listing listing;
    vtgi_tek_painter painter;
    vtgi_tek_decoder decoder;
} terminal;

/* The terminator is a matter of straps. CR is the usual choice. */
static void reply(terminal *t, const uint8_t *first, vtgx_point at)
{
    int x = at.x / TEK_DOT, y = at.y / TEK_DOT;
    const uint8_t position[] = {TEK_TAG_HIGH | TEK_HIGH_BITS(x), TEK_TAG_HIGH | TEK_LOW_BITS(x),
                                TEK_TAG_HIGH | TEK_HIGH_BITS(y), TEK_TAG_HIGH | TEK_LOW_BITS(y),
                                TEK_CR};
    if (first)
        vtgi_model_reply(t->model, first, 1);
    vtgi_model_reply(t->model, position, sizeof position);
    t->crosshair_up = false;
}

static void answer_enquiry(terminal *t)
{
    const vtgi_tek_decoder *decoder = &t->decoder;
    uint8_t status = STATUS_ALWAYS | STATUS_NO_COPIER | STATUS_NO_AUXILIARY |
                     (decoder->mode == TEK_MODE_GRAPH ? STATUS_VECTOR_MODE : 0) |
                     (decoder->mode == TEK_MODE_ALPHA ? STATUS_NOT_GRAPH_MODE : 0) |
                     (decoder->margin ? STATUS_SECOND_MARGIN : 0);
    if (t->crosshair_up)
        reply(t, NULL, t->crosshair);
    else
        reply(t, &status, decoder->beam);
}

static void press_waiting_key(terminal *t)
{
    if (!t->crosshair_up || !t->key_waiting)
        return;
    t->key_waiting = false;
    reply(t, &t->key, t->crosshair);
}

static void erase(terminal *t)
{
    t->crosshair_up = false;
    if (!t->painter.page_begun)
        return;
    vtgi_model_end_page(t->model);
    vtgi_tek_paint(&t->painter, &t->decoder, TEK_EVENT_ERASE);
    vtgx_clear(&t->g);
}

static void take_event(void *user, const vtgi_tek_decoder *decoder, vtgi_tek_event event)
{
    terminal *t = user;
    if (vtgi_model_is_listing(t->model))
        vtgi_tek_list(&t->listing, t->model, decoder, event);
    switch (event) {
    case TEK_EVENT_ERASE:
        erase(t);
        break;
    case TEK_EVENT_MODE:
        t->crosshair_up = false;
        break;
    case TEK_EVENT_CROSSHAIR:
        t->crosshair_up = true;
        press_waiting_key(t);
        break;
    case TEK_EVENT_ENQUIRY:
        answer_enquiry(t);
        break;
    case TEK_EVENT_WARNING:
        vtgi_model_at(t->model, decoder->start);
        vtgi_model_warn(t->model, "%s", decoder->words);
        break;
    default:
        vtgi_tek_paint(&t->painter, decoder, event);
    }
}

static bool init(terminal *t, vtgx_model *model, vtgi_spec *spec, int units_per_pixel)
{
    t->is_kermit = vtgi_spec_has(spec, "kermit");
    t->model = model;
    t->units_per_pixel = units_per_pixel;
    t->image = vtgx_image_new(TEK_WIDTH / TEK_DOT, TEK_HEIGHT / TEK_DOT, PALETTE_SIZE);
    if (!t->image)
        return false;
    vtgi_raster_init(&t->g, t->image);
    vtgi_tek_painter_init(&t->painter, &t->g);
    vtgi_tek_decoder_init(&t->decoder, take_event, t);
    return true;
}

static bool init_4010(void *state, vtgx_model *model, vtgi_spec *spec)
{
    return init(state, model, spec, TEK_DOT);
}

static bool init_4014(void *state, vtgx_model *model, vtgi_spec *spec)
{
    return init(state, model, spec, 1);
}

static void release(void *state)
{
    terminal *t = state;
    vtgi_tek_painter_release(&t->painter);
    vtgx_image_free(t->image);
}

static void check_refusal(terminal *t)
{
    if (t->decoder.refusal)
        vtgi_model_fail(t->model, VTGX_ERROR_FORMAT, "%s", t->decoder.refusal);
}

static void feed(void *state, const uint8_t *bytes, size_t count, uint64_t offset)
{
    terminal *t = state;
    (void)offset;
    vtgi_tek_decoder_feed(&t->decoder, bytes, count);
    check_refusal(t);
}

static void finish(void *state)
{
    terminal *t = state;
    vtgi_tek_decoder_finish(&t->decoder);
    vtgi_tek_listing_flush(&t->listing, t->model);
    check_refusal(t);
}

/* Few streams have colour, and the fewer colours an image admits to, the smaller its PNG. */
static const vtgx_image *screen(void *state)
{
    terminal *t = state;
    vtgi_tek_decoder_flush(&t->decoder);
    vtgi_tek_painter_flush(&t->painter);
    t->shown = *t->image;
    for (t->shown.colors = 2; t->shown.colors <= t->painter.highest_color;)
        t->shown.colors *= 2;
    return &t->shown;
}

static int to_units(const terminal *t, int pixels, int limit)
{
    if (pixels < 0)
        return 0;
    return pixels >= limit / t->units_per_pixel ? limit - 1 : pixels * t->units_per_pixel;
}

static void point_at(void *state, int x, int y, int key)
{
    terminal *t = state;
    t->crosshair = (vtgx_point){to_units(t, x, TEK_WIDTH), to_units(t, y, TEK_HEIGHT)};
    t->key = (uint8_t)key;
    t->key_waiting = true;
    press_waiting_key(t);
}

static void type_key(void *state, uint8_t key)
{
    terminal *t = state;
    if (t->crosshair_up)
        reply(t, &key, t->crosshair);
    else
        vtgi_model_reply(t->model, &key, 1);
}

static bool move_crosshair(void *state, int x, int y)
{
    terminal *t = state;
    t->crosshair = (vtgx_point){x * TEK_DOT, y * TEK_DOT};
    return t->crosshair_up;
}

static bool cursor(void *state, vtgx_box *cell)
{
    const terminal *t = state;
    int x = t->decoder.beam.x / TEK_DOT, row = t->image->height - 1 - t->decoder.beam.y / TEK_DOT;
    *cell = (vtgx_box){x, row - (CURSOR_HEIGHT - 1), x + CURSOR_WIDTH - 1, row};
    return t->decoder.mode == TEK_MODE_ALPHA && !t->crosshair_up;
}

static int wind_up(void *state, uint8_t bytes[VTGI_WIND_UP_SIZE])
{
    const terminal *t = state;
    const vtgi_tek_decoder *decoder = &t->decoder;
    const char *way_out = !decoder->switched ? "" : t->is_kermit ? "\033[?38l" : "\033\003";
    int count = 0;
    if (decoder->sequence || decoder->in_address)
        return -1;
    if (decoder->mode == TEK_MODE_AWAY)
        return 0;
    if (decoder->mode != TEK_MODE_ALPHA)
        bytes[count++] = TEK_US;
    while (*way_out)
        bytes[count++] = (uint8_t)*way_out++;
    return count;
}

#define MODEL_TYPE(init_hook)                                                                      \
    {                                                                                              \
        .state_size = sizeof(terminal), .init = (init_hook), .release = release, .feed = feed,     \
        .finish = finish, .screen = screen, .point_at = point_at, .wind_up = wind_up,              \
        .type_key = type_key, .move_crosshair = move_crosshair, .cursor = cursor                   \
    }

const vtgi_model_type vtgi_tek4010_model = MODEL_TYPE(init_4010);
const vtgi_model_type vtgi_tek4014_model = MODEL_TYPE(init_4014);
