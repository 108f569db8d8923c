/* The GDC as the processor meets it: FIFO, status and the passing of time. */
#include "gdc.h"

void vtgi_gdc_power_on(vtgi_gdc *gdc, vtgx_model *model)
{
    gdc->model = model;
    vtgi_gdc_forget_figure(gdc);
    vtgi_gdc_decode_sync(gdc);
}

static vtgi_gdc_entry take_oldest(vtgi_gdc *gdc)
{
    vtgi_gdc_entry entry = gdc->fifo[gdc->fifo_first];

    gdc->fifo_first = (gdc->fifo_first + 1) % GDC_FIFO_SIZE;
    gdc->fifo_count--;
    return entry;
}

static bool can_take(const vtgi_gdc *gdc)
{
    return gdc->fifo_count && gdc->flow == GDC_TAKING_COMMANDS;
}

static bool is_reading(const vtgi_gdc *gdc)
{
    return gdc->flow == GDC_REPLYING || gdc->flow == GDC_READING_MEMORY;
}

bool vtgi_gdc_in_dma(const vtgi_gdc *gdc)
{
    return gdc->flow == GDC_DMA_IN || gdc->flow == GDC_DMA_OUT;
}

bool vtgi_gdc_requests_dma(const vtgi_gdc *gdc)
{
    return vtgi_gdc_in_dma(gdc) && gdc->now >= gdc->busy_until;
}

void vtgi_gdc_run_until(vtgi_gdc *gdc, uint64_t time)
{
    gdc->running = true;
    while (can_take(gdc) && gdc->busy_until <= time)
        vtgi_gdc_execute(gdc, take_oldest(gdc));
    gdc->running = false;
    gdc->now = time;
    if (gdc->busy_until < time)
        gdc->busy_until = time;
    if (is_reading(gdc) && gdc->fifo_count) {
        vtgi_model_warn(gdc->model, "%u bytes queued behind %s are lost", gdc->fifo_count,
                        gdc->sequence.command->name);
        gdc->fifo_count = 0;
    }
}

uint64_t vtgi_gdc_next_event(const vtgi_gdc *gdc)
{
    return gdc->busy_until > gdc->now || can_take(gdc) ? gdc->busy_until : GDC_NEVER;
}

void vtgi_gdc_drain(vtgi_gdc *gdc)
{
    /* The end of a page asks for the screen in the middle of a command. */
    while (!gdc->running && vtgi_gdc_next_event(gdc) != GDC_NEVER)
        vtgi_gdc_run_until(gdc, gdc->busy_until);
}

static void reset(vtgi_gdc *gdc)
{
    gdc->fifo_count = 0;
    gdc->flow = GDC_TAKING_COMMANDS;
    gdc->busy_until = gdc->drawing_until = gdc->now;
    gdc->was_reset = true;
    gdc->started = gdc->shown = gdc->pen_seen = false;
}

void vtgi_gdc_write(vtgi_gdc *gdc, bool is_command, uint8_t value)
{
    if (is_command && value == GDC_RESET)
        reset(gdc);
    if (is_reading(gdc)) {
        if (!is_command) {
            vtgi_model_warn(gdc->model, "parameter written while the FIFO is turned to reading");
            return;
        }
        gdc->flow = GDC_TAKING_COMMANDS;
        vtgi_gdc_forget_figure(gdc);
    }
    if (vtgi_gdc_in_dma(gdc))
        vtgi_model_warn(gdc->model, "%s written while the GDC is busy with DMA, without DACK",
                        is_command ? "command" : "parameter");
    if (gdc->fifo_count == GDC_FIFO_SIZE)
        vtgi_model_warn(gdc->model, "FIFO overflow: the oldest byte, %02X, is lost",
                        take_oldest(gdc).value);
    gdc->fifo[(gdc->fifo_first + gdc->fifo_count++) % GDC_FIFO_SIZE] =
        (vtgi_gdc_entry){value, is_command};
    vtgi_gdc_run_until(gdc, gdc->now);
}

static bool has_data(const vtgi_gdc *gdc)
{
    return is_reading(gdc) && gdc->bytes_left && gdc->now >= gdc->busy_until;
}

uint8_t vtgi_gdc_read(vtgi_gdc *gdc)
{
    if (!has_data(gdc)) {
        vtgi_model_warn(gdc->model, "FIFO read while no data is ready");
        return 0xFF;
    }
    if (gdc->flow == GDC_READING_MEMORY)
        return vtgi_gdc_transfer_out(gdc);
    gdc->bytes_left--;
    return gdc->reply[gdc->reply_next++];
}

uint8_t vtgi_gdc_status(const vtgi_gdc *gdc)
{
    uint32_t held = has_data(gdc) ? gdc->bytes_left : gdc->fifo_count;
    uint8_t status = vtgi_gdc_raster_status(gdc);

    if (has_data(gdc))
        status |= GDC_DATA_READY;
    if (held >= GDC_FIFO_SIZE)
        status |= GDC_FIFO_FULL;
    if (!held)
        status |= GDC_FIFO_EMPTY;
    if (gdc->busy_with_figure && gdc->now < gdc->drawing_until)
        status |= GDC_DRAWING;
    if (vtgi_gdc_in_dma(gdc))
        status |= GDC_DMA_RUNNING;
    if (gdc->pen_seen)
        status |= GDC_PEN_SEEN;
    return status;
}

bool vtgi_gdc_has_drawing(const vtgi_gdc *gdc)
{
    vtgi_gdc_sequence sequence = gdc->sequence;

    for (unsigned i = 0; i < gdc->fifo_count; i++) {
        vtgi_gdc_entry entry = gdc->fifo[(gdc->fifo_first + i) % GDC_FIFO_SIZE];
        if (entry.is_command)
            vtgi_gdc_begin_sequence(&sequence, entry.value);
        if (entry.is_command ? entry.value == GDC_FIGD || entry.value == GDC_GCHRD
                             : vtgi_gdc_sequence_is(&sequence, GDC_WDAT))
            return true;
    }
    return gdc->now < gdc->drawing_until;
}
