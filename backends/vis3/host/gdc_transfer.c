/* Words to and from the memory: WDAT, RDAT and DMA. */
#include "gdc.h"

/* Blanking at least this many words at a stroke counts as the end of a page. */
#define PAGE_WORDS 4096

static unsigned transfer_type(const vtgi_gdc *gdc)
{
    return gdc->sequence.code & GDC_TRANSFER_BITS;
}

/* In a byte transfer the other byte counts as zeros. */
static uint16_t word_of(const vtgi_gdc *gdc, uint8_t earlier, uint8_t value)
{
    if (transfer_type(gdc) == GDC_LOW_BYTE)
        return value;
    return (uint16_t)(value << 8 | (transfer_type(gdc) == GDC_HIGH_BYTE ? 0 : earlier));
}

static void note_clearing(vtgi_gdc *gdc, uint16_t data, unsigned words)
{
    bool blanks =
        gdc->mode == GDC_REPLACE ? !data : gdc->mode == GDC_CLEAR && data == GDC_WHOLE_WORD;

    if (blanks && words >= PAGE_WORDS && gdc->drawn_on &&
        (gdc->cursor.mask & gdc->writable_bits) == GDC_WHOLE_WORD) {
        vtgi_model_end_page(gdc->model);
        gdc->drawn_on = false;
    }
}

/* In graphics mode only bit 0 of the data counts, and it goes to every bit. */
void vtgi_gdc_write_data(vtgi_gdc *gdc, uint8_t value)
{
    bool whole_words = !transfer_type(gdc);
    unsigned words = gdc->values[GDC_DC] + 1U;

    if (whole_words && gdc->sequence.count % 2 == 0)
        return;
    uint8_t bits = (whole_words ? gdc->sequence.previous : value) & 1 ? 0xFF : 0;
    uint16_t data = word_of(gdc, bits, bits);
    note_clearing(gdc, data, words);
    for (unsigned i = 0; i < words; i++) {
        vtgi_gdc_modify(gdc, data);
        vtgi_gdc_step(gdc, gdc->figure);
    }
    vtgi_gdc_spend(gdc, words, 0);
    gdc->drawing_until = gdc->busy_until;
    gdc->busy_with_figure = false;
    vtgi_gdc_forget_figure(gdc);
}

void vtgi_gdc_begin_transfer(vtgi_gdc *gdc, vtgi_gdc_flow flow)
{
    bool whole_words = !transfer_type(gdc);
    unsigned rows = gdc->values[GDC_DC] + 1U;
    unsigned row_bytes = gdc->values[GDC_D] + (flow == GDC_DMA_OUT && whole_words ? 2U : 1U);

    if (flow == GDC_READING_MEMORY) {
        rows = 1;
        row_bytes = gdc->values[GDC_DC] * (whole_words ? 2U : 1U);
    }
    gdc->mode = gdc->sequence.code & GDC_MODE_BITS;
    gdc->flow = flow;
    gdc->bytes_left = rows * row_bytes;
    gdc->transfer.row_start = gdc->cursor;
    gdc->transfer.row_bytes = row_bytes;
    gdc->transfer.column = 0;
    vtgi_gdc_forget_figure(gdc);
    vtgi_gdc_spend(gdc, 1, 0);
}

static bool completes_word(const vtgi_gdc *gdc)
{
    return transfer_type(gdc) || gdc->transfer.column % 2;
}

static void advance(vtgi_gdc *gdc)
{
    if (completes_word(gdc)) {
        vtgi_gdc_step(gdc, gdc->figure);
        vtgi_gdc_spend(gdc, 1, 0);
    }
    gdc->bytes_left--;
    if (++gdc->transfer.column < gdc->transfer.row_bytes || !vtgi_gdc_in_dma(gdc))
        return;
    /* The next row lies a quarter turn clockwise, unlike that of a character. */
    gdc->cursor = gdc->transfer.row_start;
    vtgi_gdc_step(gdc, gdc->figure + 6U);
    gdc->transfer.row_start = gdc->cursor;
    gdc->transfer.column = 0;
    if (!gdc->bytes_left)
        gdc->flow = GDC_TAKING_COMMANDS;
}

uint8_t vtgi_gdc_transfer_out(vtgi_gdc *gdc)
{
    uint16_t word = gdc->memory[gdc->cursor.address & gdc->address_bits];
    bool high = transfer_type(gdc) != GDC_LOW_BYTE && completes_word(gdc);

    advance(gdc);
    return (uint8_t)(high ? word >> 8 : word);
}

void vtgi_gdc_transfer_in(vtgi_gdc *gdc, uint8_t value)
{
    if (completes_word(gdc))
        vtgi_gdc_modify(gdc, word_of(gdc, gdc->transfer.low, value));
    gdc->transfer.low = value;
    advance(gdc);
}
