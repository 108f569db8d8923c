/* What the monitor shows, and where the light pen finds it. */
#include "card.h"

#include <string.h>

#define AREAS 4
#define AREA_BYTES 4
#define INTERLACE_BITS 0x09

static bool is_displaying(const vtgi_vis3_card *card)
{
    const vtgi_gdc *gdc = &card->gdc;

    return card->control & VIS3_MONITOR_ON && gdc->has_timing && gdc->started && gdc->shown;
}

static vtgx_point screen_size(const vtgi_gdc *gdc)
{
    int fields = (gdc->sync[0] & INTERLACE_BITS) == INTERLACE_BITS ? 2 : 1;

    if (!gdc->has_timing)
        return (vtgx_point){VIS3_WIDTH, VIS3_HEIGHT};
    return (vtgx_point){(int)gdc->raster.words * VIS3_WORD_PIXELS, (int)gdc->raster.lines * fields};
}

static unsigned display_zoom(const vtgi_gdc *gdc)
{
    return (gdc->zoom >> 4) + 1U;
}

/*
 * Where two areas do not fill the screen, the pattern bytes are taken for more. That lengths count
 * lines of the screen, not of the memory, is an assumption.
 */
static uint32_t row_address(const vtgi_gdc *gdc, unsigned row)
{
    for (unsigned area = 0;; area = (area + 1) % AREAS) {
        const uint8_t *bytes = gdc->pram + area * AREA_BYTES;
        unsigned lines = bytes[2] >> 4 | (bytes[3] & 0x3FU) << 4;
        if (!lines || row < lines)
            return (bytes[0] | bytes[1] << 8 | (bytes[2] & 3U) << 16) +
                   row / display_zoom(gdc) * gdc->pitch;
        row -= lines;
    }
}

/* The GDC's zoom paces the words, and the card's the dots that are shifted out of each. */
static void scan_row(const vtgi_vis3_card *card, unsigned row, uint8_t *pixels, unsigned width)
{
    const vtgi_gdc *gdc = &card->gdc;
    unsigned word_width = VIS3_WORD_PIXELS * display_zoom(gdc);
    unsigned dot_width = (card->zoom >> 4) + 1U;
    uint32_t address = row_address(gdc, row);

    for (unsigned left = 0; left < width; left += word_width) {
        unsigned word = gdc->memory[address++ & gdc->address_bits];
        unsigned end = left + word_width < width ? left + word_width : width;
        for (unsigned x = left, dot = 0; word && dot < VIS3_WORD_PIXELS; dot++, word >>= 1) {
            uint8_t index = (word & 1) | (word >> 3 & 2) | (word >> 6 & 4) | (word >> 9 & 8);
            for (unsigned i = 0; i < dot_width && x < end; i++)
                pixels[x++] = index;
        }
    }
}

static void fit_image(vtgi_vis3_card *card)
{
    vtgx_point size = screen_size(&card->gdc);

    if (size.x == card->image->width && size.y == card->image->height)
        return;
    vtgx_image *image = vtgx_image_new(size.x, size.y, VIS3_COLORS);
    if (!image) {
        vtgi_model_fail(card->gdc.model, VTGX_ERROR_MEMORY, "no memory for the screen");
        return;
    }
    vtgx_image_free(card->image);
    card->image = image;
}

/* An entry's signals are active low. Assumed: the levels of the usual RGBI monitor. */
static vtgx_rgb monitor_color(uint8_t entry)
{
    unsigned signals = ~entry & 0xF0U;
    uint8_t level = signals & VIS3_BRIGHT ? 255 : 170;

    if (signals == VIS3_BRIGHT)
        return (vtgx_rgb){85, 85, 85};
    return (vtgx_rgb){signals & VIS3_RED ? level : 0, signals & VIS3_GREEN ? level : 0,
                      signals & VIS3_BLUE ? level : 0};
}

const vtgx_image *vtgi_vis3_screen(vtgi_vis3_card *card)
{
    vtgi_gdc_drain(&card->gdc);
    fit_image(card);
    vtgx_image *image = card->image;
    unsigned width = (unsigned)image->width;

    memset(image->pixels, 0, (size_t)width * (unsigned)image->height);
    for (unsigned i = 0; i < VIS3_COLORS; i++)
        image->palette[i] = monitor_color(card->palette[i]);
    if (!is_displaying(card)) {
        image->palette[0] = (vtgx_rgb){0, 0, 0};
        return image;
    }
    for (unsigned row = 0; row < (unsigned)image->height; row++)
        scan_row(card, row, image->pixels + (size_t)row * width, width);
    return image;
}

/* A real pen needs a lit spot and answers a few words late. This one needs and does neither. */
void vtgi_vis3_sense_pen(vtgi_vis3_card *card)
{
    vtgi_gdc *gdc = &card->gdc;

    if (!card->pen_waiting || !is_displaying(card))
        return;
    vtgx_point size = screen_size(gdc), pen = card->pen;
    card->pen_waiting = false;
    if (pen.x < 0 || pen.x >= size.x || pen.y < 0 || pen.y >= size.y)
        return;
    gdc->pen_seen = true;
    gdc->pen_address = (row_address(gdc, (unsigned)(size.y - 1 - pen.y)) +
                        (unsigned)pen.x / (VIS3_WORD_PIXELS * display_zoom(gdc))) %
                       GDC_ADDRESSES;
}
