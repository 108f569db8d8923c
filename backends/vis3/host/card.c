/*
 * The model of the card's ports, which vis3/registers.h lists: two for the GDC, then the colour
 * mask, the palette, the control and zoom registers, and the DMA request.
 */
#include "card.h"

#include <stdlib.h>
#include <vintgfx/vis3.h>

/* The quickest that a Z80 at 4 MHz can follow one access with another. */
#define ACCESS_CLOCKS 12
#define OPEN_BUS 0xFF
#define RASTER_BITS (GDC_VERTICAL_SYNC | GDC_HORIZONTAL_BLANK)

static bool init(void *state, vtgx_model *model, vtgi_spec *spec)
{
    vtgi_vis3_card *card = state;
    vtgi_gdc *gdc = &card->gdc;
    unsigned flags = vtgi_vis3_flag_options(spec);
    uint32_t words = flags & VTGX_VIS3_256K ? GDC_ADDRESSES : GDC_ADDRESSES / 4;

    card->base = vtgi_vis3_base_option(spec);
    card->clocks_a_second = (flags & VTGX_VIS3_8MHZ ? 8.0e6 : 8.34e6) / 2;
    /* What the palette holds at power-on is not known. Here each plane lights one signal. */
    for (unsigned index = 0; index < VIS3_COLORS; index++)
        card->palette[index] = (uint8_t)(~index << 4);
    card->image = vtgx_image_new(VIS3_WIDTH, VIS3_HEIGHT, VIS3_COLORS);
    vtgi_gdc_power_on(gdc, model);
    gdc->memory = calloc(words, sizeof *gdc->memory);
    gdc->address_bits = words - 1;
    gdc->writable_bits = GDC_WHOLE_WORD;
    return card->image && gdc->memory;
}

static void release(void *state)
{
    vtgi_vis3_card *card = state;

    free(card->gdc.memory);
    vtgx_image_free(card->image);
}

/* Lets the time of an access pass, and returns its offset: above 7 if it is not the card's. */
static unsigned access_port(vtgi_vis3_card *card, unsigned address)
{
    vtgi_gdc_run_until(&card->gdc, card->gdc.now + ACCESS_CLOCKS);
    vtgi_vis3_sense_pen(card);
    return (address & 0xFF) ^ card->base;
}

static void write_color_mask(vtgi_vis3_card *card, uint8_t value)
{
    uint16_t bits = 0;

    for (unsigned plane = 0; plane < 4; plane++)
        if (value & 0x10 << plane)
            bits |= 0xF << 4 * plane;
    vtgi_model_list(card->gdc.model, "colour mask %X", value >> 4);
    if (bits != card->gdc.writable_bits && vtgi_gdc_has_drawing(&card->gdc))
        vtgi_model_warn(card->gdc.model, "colour mask changed before the figure was finished");
    card->gdc.writable_bits = bits;
}

static void write_control(vtgi_vis3_card *card, uint8_t value)
{
    vtgi_gdc *gdc = &card->gdc;
    uint8_t changes = card->control ^ value;
    bool external = value & VIS3_EXTERNAL_SYNC;

    vtgi_model_list(gdc->model, "control: monitor %s, %s sync%s%s",
                    value & VIS3_MONITOR_ON ? "on" : "off", external ? "external" : "internal",
                    value & VIS3_PALETTE_WAITS ? ", palette waits" : "",
                    value & VIS3_DACK ? ", DACK" : "");
    if (changes & value & VIS3_MONITOR_ON && !gdc->has_timing)
        vtgi_model_warn(gdc->model, "monitor switched on before sync was set up");
    else if (changes & VIS3_EXTERNAL_SYNC && card->control & value & VIS3_MONITOR_ON)
        vtgi_model_warn(gdc->model, "source of sync changed while the monitor is on");
    else if (changes & value & (VIS3_MONITOR_ON | VIS3_EXTERNAL_SYNC) && external == gdc->master)
        vtgi_model_warn(gdc->model, "%s sync chosen while the GDC is a %s",
                        external ? "external" : "internal", external ? "master" : "slave");
    card->control = value;
}

/*
 * An access takes the palette away from the beam. With the control bit set, the card holds the
 * processor until the beam flies back.
 */
static uint8_t *palette_entry(vtgi_vis3_card *card, unsigned address)
{
    vtgi_gdc *gdc = &card->gdc;

    if (!(card->control & VIS3_PALETTE_WAITS)) {
        if (card->control & VIS3_MONITOR_ON) {
            vtgi_model_list(gdc->model,
                            "the picture blanks: the palette does not wait for the retrace");
            card->flickers++;
        }
    } else if (!(vtgi_gdc_raster_status(gdc) & GDC_HORIZONTAL_BLANK)) {
        vtgi_gdc_run_until(gdc, vtgi_gdc_next_edge(gdc, GDC_HORIZONTAL_BLANK));
    }
    return &card->palette[address >> 8 & (VIS3_COLORS - 1)];
}

static void list_palette(const vtgi_vis3_card *card, const uint8_t *entry)
{
    static const char *const hues[] = {"white",  "cyan",  "magenta", "blue",
                                       "yellow", "green", "red",     "black"};

    vtgi_model_list(card->gdc.model, "palette %d: %s%s", (int)(entry - card->palette),
                    *entry & VIS3_BRIGHT ? "" : "bright ", hues[*entry >> 4 & 7]);
}

static bool grant_dma(vtgi_vis3_card *card, vtgi_gdc_flow flow)
{
    vtgi_gdc *gdc = &card->gdc;

    vtgi_model_list(gdc->model, "DMA data");
    if (gdc->flow != flow || !vtgi_gdc_requests_dma(gdc))
        vtgi_model_warn(gdc->model, "DMA byte that the GDC has not asked for");
    return gdc->flow == flow;
}

static void write_gdc(vtgi_vis3_card *card, bool is_command, uint8_t value)
{
    if (card->control & VIS3_DACK) {
        if (grant_dma(card, GDC_DMA_IN))
            vtgi_gdc_transfer_in(&card->gdc, value);
        return;
    }
    if (is_command)
        vtgi_vis3_check_command(card, value);
    else
        vtgi_vis3_check_parameter(card, value);
    vtgi_gdc_write(&card->gdc, is_command, value);
}

static void write_port(void *state, unsigned address, uint8_t value)
{
    vtgi_vis3_card *card = state;
    unsigned port = access_port(card, address);

    if (port == VIS3_COMMAND || port == VIS3_PARAMETER) {
        write_gdc(card, port == VIS3_COMMAND, value);
    } else if (port == VIS3_COLOR_MASK) {
        write_color_mask(card, value);
    } else if (port == VIS3_PALETTE) {
        uint8_t *entry = palette_entry(card, address);
        *entry = value & 0xF0;
        list_palette(card, entry);
    } else if (port == VIS3_CONTROL) {
        write_control(card, value);
    } else if (port == VIS3_ZOOM) {
        card->zoom = value & 0xF0;
        vtgi_model_list(card->gdc.model, "zoom register %d", (value >> 4) + 1);
    } else {
        vtgi_model_warn(card->gdc.model, "no register of the card at %02X can be written at %02X",
                        card->base, address & 0xFF);
    }
}

/* What a port shows that reading does not change. */
static uint8_t peek(const vtgi_vis3_card *card, unsigned port)
{
    if (port == VIS3_STATUS)
        return vtgi_gdc_status(&card->gdc);
    if (port == VIS3_DMA_REQUEST && vtgi_gdc_requests_dma(&card->gdc))
        return OPEN_BUS ^ VIS3_NO_REQUEST;
    return OPEN_BUS;
}

static void list_peek(const vtgi_vis3_card *card, unsigned port)
{
    if (port == VIS3_STATUS || port == VIS3_DMA_REQUEST)
        vtgi_model_list(card->gdc.model, port == VIS3_STATUS ? "status" : "DMA request");
}

static uint8_t read_port(void *state, unsigned address)
{
    vtgi_vis3_card *card = state;
    unsigned port = access_port(card, address);

    if (card->control & VIS3_DACK && (port == VIS3_DATA || port == VIS3_STATUS))
        return grant_dma(card, GDC_DMA_OUT) ? vtgi_gdc_transfer_out(&card->gdc) : OPEN_BUS;
    if (port == VIS3_DATA) {
        vtgi_model_list(card->gdc.model, "FIFO data");
        return vtgi_gdc_read(&card->gdc);
    }
    if (port == VIS3_PALETTE) {
        const uint8_t *entry = palette_entry(card, address);
        list_palette(card, entry);
        return *entry | 0x0F;
    }
    list_peek(card, port);
    return peek(card, port);
}

/* Leaps from change to change. The chip runs out of them, and the raster gives any bits soon. */
static bool poll_port(void *state, unsigned address, uint8_t mask, uint8_t wanted)
{
    vtgi_vis3_card *card = state;
    vtgi_gdc *gdc = &card->gdc;
    unsigned port = access_port(card, address);
    uint8_t wrong;

    list_peek(card, port);
    if (wanted & ~mask)
        return false;
    while ((wrong = (peek(card, port) & mask) ^ wanted) != 0) {
        uint64_t next = vtgi_gdc_next_event(gdc);
        if (port == VIS3_STATUS && !(wrong & ~RASTER_BITS))
            next = vtgi_gdc_next_edge(gdc, wrong & GDC_VERTICAL_SYNC ? GDC_VERTICAL_SYNC : wrong);
        if (next == GDC_NEVER)
            return false;
        vtgi_gdc_run_until(gdc, next);
    }
    return true;
}

static void idle(void *state, unsigned milliseconds)
{
    vtgi_vis3_card *card = state;

    vtgi_gdc_run_until(&card->gdc,
                       card->gdc.now + (uint64_t)(card->clocks_a_second / 1000 * milliseconds));
}

static double seconds(void *state)
{
    vtgi_vis3_card *card = state;

    vtgi_gdc_drain(&card->gdc);
    return (double)card->gdc.now / card->clocks_a_second;
}

static void finish(void *state)
{
    vtgi_vis3_card *card = state;
    vtgi_gdc *gdc = &card->gdc;

    vtgi_gdc_drain(gdc);
    if (vtgi_gdc_in_dma(gdc))
        vtgi_model_warn(gdc->model, "DMA ends %lu bytes short", (unsigned long)gdc->bytes_left);
    if ((gdc->zoom ^ card->zoom) & 0xF0)
        vtgi_model_warn(gdc->model, "display zoom is %d in the GDC but %d in the zoom register",
                        (gdc->zoom >> 4) + 1, (card->zoom >> 4) + 1);
}

static const vtgx_image *screen(void *state)
{
    return vtgi_vis3_screen(state);
}

static void point_at(void *state, int x, int y, int key)
{
    vtgi_vis3_card *card = state;

    (void)key;
    vtgi_gdc_drain(&card->gdc);
    card->pen = (vtgx_point){x, y};
    card->pen_waiting = true;
}

const vtgi_model_type vtgi_vis3_model = {
    .state_size = sizeof(vtgi_vis3_card),
    .init = init,
    .release = release,
    .write = write_port,
    .read = read_port,
    .poll = poll_port,
    .idle = idle,
    .seconds = seconds,
    .finish = finish,
    .screen = screen,
    .point_at = point_at,
};
