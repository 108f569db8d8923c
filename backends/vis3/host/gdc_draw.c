/* The GDC's drawing processor. It has no clipping: addresses simply wrap round. */
#include "gdc.h"

#define ROW_CLOCKS 6
#define MASK_FIRST 0x0001U
#define MASK_LAST 0x8000U

void vtgi_gdc_step(vtgi_gdc *gdc, unsigned direction)
{
    static const int8_t rightwards[8] = {0, 1, 1, 1, 0, -1, -1, -1};
    static const int8_t downwards[8] = {1, 1, 0, -1, -1, -1, 0, 1};
    uint32_t address = gdc->cursor.address + (uint32_t)(downwards[direction & 7] * gdc->pitch);
    unsigned mask = gdc->cursor.mask;

    if (rightwards[direction & 7] > 0) {
        address += (mask & MASK_LAST) != 0;
        mask = mask << 1 | mask >> 15;
    } else if (rightwards[direction & 7] < 0) {
        address -= mask & MASK_FIRST;
        mask = mask >> 1 | mask << 15;
    }
    gdc->cursor = (vtgi_gdc_cursor){address % GDC_ADDRESSES, (uint16_t)mask};
}

void vtgi_gdc_modify(vtgi_gdc *gdc, uint16_t data)
{
    uint16_t *word = &gdc->memory[gdc->cursor.address & gdc->address_bits];
    uint16_t mask = gdc->cursor.mask & gdc->writable_bits;

    data &= mask;
    if (gdc->mode == GDC_REPLACE)
        *word = (*word & ~mask) | data;
    else if (gdc->mode == GDC_COMPLEMENT)
        *word ^= data;
    else if (gdc->mode == GDC_CLEAR)
        *word &= ~data;
    else
        *word |= data;
    if (*word & data)
        gdc->drawn_on = true;
}

int vtgi_gdc_signed(unsigned value)
{
    return (int)(value & GDC_LARGEST_VALUE) - (int)(value & (GDC_LARGEST_VALUE + 1));
}

static void plot(vtgi_gdc *gdc, unsigned bit)
{
    vtgi_gdc_modify(gdc, bit & 1 ? GDC_WHOLE_WORD : 0);
}

static void plot_patterned(vtgi_gdc *gdc, unsigned position)
{
    plot(gdc, gdc->pram[GDC_TILE + position / 8 % 2] >> position % 8);
}

static void step_in_octant(vtgi_gdc *gdc, bool diagonally)
{
    vtgi_gdc_step(gdc, diagonally ? gdc->figure | 1U : (gdc->figure + 1U) & 6);
}

static unsigned draw_dots(vtgi_gdc *gdc)
{
    for (unsigned i = 0; i <= gdc->values[GDC_DC]; i++) {
        plot_patterned(gdc, i);
        vtgi_gdc_step(gdc, gdc->figure);
    }
    return gdc->values[GDC_DC] + 1U;
}

static unsigned draw_line(vtgi_gdc *gdc)
{
    unsigned d = gdc->values[GDC_D];

    for (unsigned i = 0; i <= gdc->values[GDC_DC]; i++) {
        bool diagonally = vtgi_gdc_signed(d) >= 0;
        plot_patterned(gdc, i);
        step_in_octant(gdc, diagonally);
        d += gdc->values[diagonally ? GDC_D2 : GDC_D1];
    }
    return gdc->values[GDC_DC] + 1U;
}

/* An assumption: no manual gives the steps. These round a true circle from NEC's start values. */
static unsigned draw_arc(vtgi_gdc *gdc)
{
    unsigned d = gdc->values[GDC_D], d1 = gdc->values[GDC_D1], d2 = gdc->values[GDC_D2];
    int hidden = vtgi_gdc_signed(gdc->values[GDC_DM]);

    for (int i = 0; i <= gdc->values[GDC_DC]; i++) {
        if (i >= hidden)
            plot_patterned(gdc, (unsigned)i);
        d += d1;
        d1 -= 2;
        bool diagonally = vtgi_gdc_signed(d) < 0;
        if (diagonally) {
            d += d2;
            d2 -= 2;
        }
        step_in_octant(gdc, diagonally);
    }
    return gdc->values[GDC_DC] + 1U;
}

static unsigned draw_rectangle(vtgi_gdc *gdc)
{
    unsigned pixels = 0;

    for (unsigned side = 0; side < 4; side++) {
        for (unsigned left = gdc->values[side % 2 ? GDC_D2 : GDC_D]; left; left--) {
            plot_patterned(gdc, pixels++);
            vtgi_gdc_step(gdc, gdc->figure + 2 * side);
        }
    }
    return pixels;
}

static void end_figure(vtgi_gdc *gdc, uint64_t cycles, uint64_t clocks)
{
    vtgi_gdc_spend(gdc, cycles, clocks);
    gdc->drawing_until = gdc->busy_until;
    gdc->busy_with_figure = true;
    vtgi_gdc_forget_figure(gdc);
}

void vtgi_gdc_draw_figure(vtgi_gdc *gdc)
{
    unsigned pixels = 0;

    switch (gdc->figure & ~7) {
    case 0:
        pixels = draw_dots(gdc);
        break;
    case GDC_LINE:
        pixels = draw_line(gdc);
        break;
    case GDC_ARC:
        pixels = draw_arc(gdc);
        break;
    case GDC_RECTANGLE:
        pixels = draw_rectangle(gdc);
        break;
    default:
        vtgi_model_warn(gdc->model, "FIGD cannot draw figure type %02X", gdc->figure & ~7);
    }
    end_figure(gdc, pixels, 0);
}

/* Every other row runs backwards, and ends with a step to the next one. */
static void draw_row(vtgi_gdc *gdc, unsigned row, unsigned pixels, unsigned zoom)
{
    unsigned bits = gdc->pram[15 - row / zoom % 8];
    unsigned along = gdc->figure + (row % 2 ? 4U : 0);

    for (unsigned i = 0; i < pixels; i++) {
        if (i)
            vtgi_gdc_step(gdc, along);
        plot(gdc, bits >> (row % 2 ? pixels - 1 - i : i) / zoom % 8);
    }
    vtgi_gdc_step(gdc, gdc->figure + (gdc->figure & GDC_SLANT ? 1U : 2U));
}

void vtgi_gdc_draw_area(vtgi_gdc *gdc)
{
    unsigned zoom = (gdc->zoom & 0x0FU) + 1;
    unsigned pixels = gdc->values[GDC_D] * zoom;
    unsigned rows = (gdc->values[GDC_DC] + 1U) * zoom;

    if ((gdc->figure & ~(7 | GDC_SLANT)) != GDC_AREA) {
        vtgi_model_warn(gdc->model, "GCHRD cannot draw figure type %02X", gdc->figure & ~7);
        rows = 0;
    } else if ((uint64_t)rows * pixels > GDC_FIGURE_LIMIT) {
        vtgi_model_warn(gdc->model, "area of %ux%u pixels is larger than any memory: cut short",
                        pixels, rows);
        rows = GDC_FIGURE_LIMIT / pixels;
    }
    for (unsigned row = 0; row < rows; row++)
        draw_row(gdc, row, pixels, zoom);
    end_figure(gdc, rows * pixels, rows * ROW_CLOCKS);
}
