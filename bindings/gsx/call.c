/* The five arrays, and which opcode goes where. */
#include "core/math/arithmetic.h"
#include "workstation.h"

#include <string.h>

/* The arc has the most. */
#define FIXED_POINTS 4

void vtgi_gsx_attach(vtgx_gsx *gsx, vtgx *g, unsigned words, const struct vtgi_gsx_kit *kit)
{
    static const int16_t choices[] = {1, 1, 1, 1, 1, 1, 1, GSX_HOLLOW, 1, 1};

    memset(gsx, 0, sizeof *gsx);
    gsx->g = g;
    gsx->kit = kit;
    gsx->words = words > INT16_MAX ? INT16_MAX : words;
    vtgi_gsx_reset(gsx, choices);
}

int vtgi_gsx_within(int value, int low, int high)
{
    if (value > high)
        value = high;
    return value < low ? low : value;
}

/* The library has this multiplication anyway, which spares a small machine a division routine. */
int vtgi_gsx_quotient(int value, int divisor)
{
    return value > 0 ? (int)vtgi_muldiv((unsigned)value, 1, 0, (unsigned)divisor) : 0;
}

int vtgi_gsx_fitting(vtgx_gsx *gsx, int count)
{
    if ((unsigned)count <= gsx->words)
        return count;
    vtgx_fail(gsx->g, VTGX_ERROR_LIMIT, "GSX count beyond its array");
    return 0;
}

/* GDOS truncates, and ignores the sign bit. */
static int to_pixels(const vtgx_gsx *gsx, int word, int size)
{
    if (!gsx->normalized)
        return word;
    return (int)vtgi_muldiv((unsigned)word & (GSX_NDC_RANGE - 1), (unsigned)size, 0, GSX_NDC_RANGE);
}

int vtgi_gsx_load_points(vtgx_gsx *gsx, int first)
{
    const int16_t *word = gsx->ptsin + (first << 1);
    vtgx_point *point = gsx->points;
    int count = vtgi_gsx_within(gsx->contrl[GSX_POINTS_IN] - first, 0, VTGX_GSX_CORNERS);
    int left;

    for (left = count; left; left--, point++) {
        point->x = to_pixels(gsx, *word++, gsx->g->info.width);
        point->y = to_pixels(gsx, *word++, gsx->g->info.height);
    }
    return count;
}

void vtgi_gsx_put_word(vtgx_gsx *gsx, int word)
{
    gsx->intout[gsx->contrl[GSX_WORDS_OUT]++] = (int16_t)word;
}

void vtgi_gsx_put_point(vtgx_gsx *gsx, int x, int y)
{
    int16_t *word = gsx->ptsout + (gsx->contrl[GSX_POINTS_OUT]++ << 1);

    word[0] = (int16_t)x;
    word[1] = (int16_t)y;
}

static void flush(vtgx_gsx *gsx)
{
    vtgx_flush(gsx->g);
}

static void clear(vtgx_gsx *gsx)
{
    gsx->state.has_text = 0;
    vtgx_clear(gsx->g);
}

static void outline_cells(vtgx_gsx *gsx)
{
    vtgi_gsx_use_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_COLOR));
    vtgi_gsx_outline_box(gsx);
}

static void set_attribute(vtgx_gsx *gsx)
{
    vtgi_gsx_put_word(gsx, vtgi_gsx_choose(gsx, (uint8_t)gsx->contrl[GSX_OPCODE], gsx->intin[0]));
}

static void keep_thin_lines(vtgx_gsx *gsx)
{
    vtgi_gsx_put_point(gsx, gsx->g->info.dot, 0);
}

static void read_no_cells(vtgx_gsx *gsx)
{
    int16_t *results = gsx->contrl + GSX_FUNCTION + 2;

    results[0] = results[1] = 0;
    results[2] = 1;
}

static void ignore(vtgx_gsx *gsx)
{
    (void)gsx;
}

typedef void (*handler)(vtgx_gsx *gsx);

void vtgi_gsx_run(vtgx_gsx *gsx)
{
    static const handler handlers[VTGX_GSX_INPUT_MODE] = {
        vtgi_gsx_open,
        flush, /* close: the context belongs to the caller */
        clear,
        flush,
        vtgi_gsx_escape,
        vtgi_gsx_polyline,
        vtgi_gsx_polymarker,
        vtgi_gsx_text,
        vtgi_gsx_filled_area,
        outline_cells,
        vtgi_gsx_bar,
        vtgi_gsx_set_text_height,
        set_attribute, /* text angle */
        vtgi_gsx_set_color,
        set_attribute, /* line type */
        keep_thin_lines,
        set_attribute, /* line colour */
        set_attribute, /* marker type */
        vtgi_gsx_set_marker_height,
        set_attribute, /* marker colour */
        set_attribute, /* font */
        set_attribute, /* text colour */
        set_attribute, /* fill interior */
        set_attribute, /* fill style */
        set_attribute, /* fill colour */
        vtgi_gsx_inquire_color,
        read_no_cells,
        vtgi_gsx_locator,
        ignore, /* valuator */
        ignore, /* choice */
        vtgi_gsx_string,
        set_attribute, /* writing mode */
        vtgi_gsx_input_mode};

    handlers[gsx->contrl[GSX_OPCODE] - 1](gsx);
}

void vtgi_gsx_dispatch(vtgx_gsx *gsx)
{
    int16_t *contrl = gsx->contrl;
    int points = contrl[GSX_POINTS_IN];

    contrl[GSX_POINTS_OUT] = contrl[GSX_WORDS_OUT] = 0;
    /* GSX wants every opcode accepted. */
    if ((unsigned)contrl[GSX_OPCODE] - 1 >= VTGX_GSX_INPUT_MODE)
        return;
    if (gsx->words < VTGX_GSX_LEAST_WORDS) {
        vtgi_gsx_fitting(gsx, VTGX_GSX_LEAST_WORDS);
        return;
    }
    /* Points that a call leaves out count as (0, 0). GDOS does not look at them on opening. */
    memset(gsx->points, 0, FIXED_POINTS * sizeof *gsx->points);
    if (points && contrl[GSX_OPCODE] != VTGX_GSX_OPEN) {
        if (!vtgi_gsx_fitting(gsx, vtgi_add(points, points)))
            return;
        vtgi_gsx_load_points(gsx, 0);
    }
    gsx->kit->run(gsx);
}
