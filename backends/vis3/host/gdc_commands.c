/* What each byte does once it leaves the FIFO. */
#include "gdc.h"

#define PARAMETER_CLOCKS 2

void vtgi_gdc_forget_figure(vtgi_gdc *gdc)
{
    gdc->values[GDC_DC] = 0;
    gdc->values[GDC_D] = gdc->values[GDC_D2] = 8;
    gdc->values[GDC_D1] = gdc->values[GDC_DM] = GDC_VALUE_BITS;
}

static void reply(vtgi_gdc *gdc, uint32_t address, unsigned bytes)
{
    gdc->reply[0] = (uint8_t)address;
    gdc->reply[1] = (uint8_t)(address >> 8);
    gdc->reply[2] = (uint8_t)(address >> 16);
    gdc->reply[3] = (uint8_t)gdc->cursor.mask;
    gdc->reply[4] = (uint8_t)(gdc->cursor.mask >> 8);
    gdc->reply_next = 0;
    gdc->bytes_left = bytes;
    gdc->flow = GDC_REPLYING;
}

static void hide_page(vtgi_gdc *gdc)
{
    if (gdc->shown && gdc->drawn_on) {
        gdc->drawn_on = false;
        vtgi_model_hide_page(gdc->model);
    }
}

static void run_command(vtgi_gdc *gdc, uint8_t command, uint8_t code)
{
    switch (command) {
    case GDC_SYNC:
    case GDC_BCTRL:
        if (!(code & 1))
            hide_page(gdc);
        gdc->shown = code & 1;
        break;
    case GDC_START:
        gdc->started = gdc->shown = true;
        break;
    case GDC_VSYNC:
        gdc->master = code & 1;
        break;
    case GDC_FIGS:
        vtgi_gdc_forget_figure(gdc);
        break;
    case GDC_FIGD:
        vtgi_gdc_draw_figure(gdc);
        break;
    case GDC_GCHRD:
        vtgi_gdc_draw_area(gdc);
        break;
    case GDC_WDAT:
        gdc->mode = code & GDC_MODE_BITS;
        break;
    case GDC_RDAT:
        vtgi_gdc_begin_transfer(gdc, GDC_READING_MEMORY);
        break;
    case GDC_DMAR:
        vtgi_gdc_begin_transfer(gdc, GDC_DMA_OUT);
        break;
    case GDC_DMAW:
        vtgi_gdc_begin_transfer(gdc, GDC_DMA_IN);
        break;
    case GDC_CURD:
        reply(gdc, gdc->cursor.address, 5);
        break;
    case GDC_LPRD:
        reply(gdc, gdc->pen_address, 3);
        gdc->pen_seen = false;
        break;
    default:
        break;
    }
}

static uint32_t with_byte(uint32_t whole, unsigned index, unsigned value)
{
    return (whole & ~(0xFFU << 8 * index)) | value << 8 * index;
}

static void set_sync(vtgi_gdc *gdc, unsigned index, uint8_t value)
{
    gdc->sync[index] = value;
    vtgi_gdc_decode_sync(gdc);
    if (index == 1)
        gdc->pitch = (uint8_t)gdc->raster.words;
    if (index == GDC_SYNC_BYTES - 1)
        gdc->has_timing = true;
}

static void set_cursor(vtgi_gdc *gdc, unsigned index, uint8_t value)
{
    if (index == 2) {
        unsigned dot = value >> 4;
        gdc->cursor.mask = (uint16_t)(1U << dot);
        gdc->busy_until += 2 + 4 * dot;
        value &= 3;
    }
    gdc->cursor.address = with_byte(gdc->cursor.address, index, value);
}

static void set_figure(vtgi_gdc *gdc, unsigned index, uint8_t value)
{
    if (!index) {
        gdc->figure = value;
        return;
    }
    uint16_t *target = &gdc->values[(index - 1) / 2];
    *target = with_byte(*target, (index - 1) % 2, value) & GDC_VALUE_BITS;
}

static void take_parameter(vtgi_gdc *gdc, unsigned index, uint8_t value)
{
    switch (gdc->sequence.command->code) {
    case GDC_RESET:
    case GDC_SYNC:
        set_sync(gdc, index, value);
        break;
    case GDC_ZOOM:
        gdc->zoom = value;
        break;
    case GDC_PITCH:
        gdc->pitch = value;
        break;
    case GDC_CURS:
        set_cursor(gdc, index, value);
        break;
    case GDC_MASK:
        gdc->cursor.mask = (uint16_t)with_byte(gdc->cursor.mask, index, value);
        break;
    case GDC_PRAM:
        gdc->pram[gdc->sequence.code - GDC_PRAM + index] = value;
        gdc->busy_until += PARAMETER_CLOCKS;
        break;
    case GDC_FIGS:
        set_figure(gdc, index, value);
        break;
    case GDC_WDAT:
        vtgi_gdc_write_data(gdc, value);
        break;
    default:
        /* CCHAR shapes a text cursor that the card does not show. */
        break;
    }
}

void vtgi_gdc_execute(vtgi_gdc *gdc, vtgi_gdc_entry entry)
{
    vtgi_gdc_sequence *sequence = &gdc->sequence;

    if (entry.is_command) {
        vtgi_gdc_begin_sequence(sequence, entry.value);
        if (sequence->command) {
            gdc->busy_until += sequence->command->clocks;
            run_command(gdc, sequence->command->code, entry.value);
        }
    } else if (vtgi_gdc_takes_parameter(sequence)) {
        gdc->busy_until += PARAMETER_CLOCKS;
        take_parameter(gdc, sequence->count, entry.value);
        sequence->count++;
        sequence->previous = entry.value;
    }
}
