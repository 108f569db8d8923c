/*
 * Colours, beams and styles. A page's background becomes colour 0 and trades places with black, so
 * that black on white is still a picture on a device with no palette.
 */
#include <limits.h>
#include <math.h>
#include <vintgfx/color.h>

#include "tek/host/painter.h"

enum {
    BLACK = 0,
    WHITE = 1,
    FULL = 255,
    DIM = 170,
    GRAY_COLORS = 16,    /* the default palette has greys from this size on */
    SHADED_COLORS = 256, /* and darker forms of every colour in this one */
    /* A page with fewer dots than this across has no room for a wide beam. */
    WIDE_BEAM_DOTS = 700
};

/* In 1/255 of full light. The terminal's scale is far from linear. */
static int brightness(int intensity)
{
    static const int levels[] = {0, 16, 32, 40, 48, TEK_FULL_INTENSITY};
    static const int light[] = {0, 10, 36, 71, 143, FULL};
    int i = 1;
    while (intensity > levels[i])
        i++;
    return light[i - 1] +
           (light[i] - light[i - 1]) * (intensity - levels[i - 1]) / (levels[i] - levels[i - 1]);
}

static int square(int value)
{
    return value * value;
}

static int find_shade(const vtgx *g, uint8_t color, int level)
{
    vtgx_rgb wanted, rgb;
    int best = color, least = INT_MAX;
    vtgx_default_color(color, &wanted);
    for (int index = 1; index < g->info.colors; index++) {
        vtgx_default_color((uint8_t)index, &rgb);
        int error = square(rgb.red - wanted.red * level / FULL) +
                    square(rgb.green - wanted.green * level / FULL) +
                    square(rgb.blue - wanted.blue * level / FULL);
        if (error < least && (rgb.red || rgb.green || rgb.blue)) {
            least = error;
            best = index;
        }
    }
    return best;
}

static bool has_shades(const vtgi_tek_painter *painter, uint8_t color)
{
    return painter->g->info.colors >= (color == WHITE ? GRAY_COLORS : SHADED_COLORS);
}

static int device_color(vtgi_tek_painter *painter, uint8_t color, int level)
{
    int index = color;
    if (painter->palette_changed && color != BLACK) {
        vtgx_rgb rgb;
        vtgx_default_color(color, &rgb);
        index = vtgx_find_color(painter->g, rgb.red * level / FULL, rgb.green * level / FULL,
                                rgb.blue * level / FULL);
    } else if (level < FULL && color != BLACK && has_shades(painter, color)) {
        if (!painter->shades[color][level])
            painter->shades[color][level] = (int16_t)find_shade(painter->g, color, level);
        index = painter->shades[color][level];
    }
    if (index != painter->background)
        return index == BLACK ? painter->background : index;
    return level < FULL && index != BLACK ? index : 0;
}

static void trade_palette(vtgx *g, uint8_t index, uint8_t black_at)
{
    vtgx_rgb rgb;
    vtgx_default_color(index == black_at ? BLACK : index ? index : black_at, &rgb);
    vtgx_palette(g, index, rgb.red, rgb.green, rgb.blue);
}

void vtgi_tek_set_background(vtgi_tek_painter *painter, uint8_t background)
{
    vtgx *g = painter->g;
    uint8_t old = painter->background;
    painter->background = background;
    if (background == old || vtgx_support(g, VTGX_FEATURE_PALETTE) == VTGX_ABSENT)
        return;
    if (background >= g->info.colors)
        background = BLACK;
    if (old && old < g->info.colors)
        trade_palette(g, old, background);
    trade_palette(g, 0, background);
    if (background)
        trade_palette(g, background, background);
}

static bool can_write(const vtgx *g, const vtgi_tek_ink *ink)
{
    if (ink->mode == VTGX_MODE_INVERT)
        return vtgx_support(g, VTGX_FEATURE_INVERT) != VTGX_ABSENT;
    return (ink->mode == VTGX_MODE_SET && ink->color) ||
           vtgx_support(g, VTGX_FEATURE_ERASE) != VTGX_ABSENT;
}

static void apply(vtgi_tek_painter *painter, vtgi_tek_ink ink)
{
    vtgx *g = painter->g;
    const vtgi_tek_ink *old = &painter->ink;
    /* Where nothing can be erased, replacing and inverting can at least draw. */
    if (!can_write(g, &ink) && ink.mode != VTGX_MODE_ERASE)
        ink.mode = VTGX_MODE_SET;
    ink.invisible = !can_write(g, &ink);
    if (ink.color == old->color && ink.mode == old->mode && ink.dash == old->dash &&
        ink.width == old->width)
        return;
    vtgi_tek_flush_lines(painter);
    painter->count = 0;
    painter->ink = ink;
    if (ink.invisible)
        return;
    if (ink.color > painter->highest_color)
        painter->highest_color = ink.color;
    vtgx_color(g, ink.color);
    vtgx_mode(g, ink.mode);
    vtgx_dash(g, ink.dash);
    vtgx_line_width(g, ink.width);
}

/* Without shades, dim points take turns to be lit, which gives a picture its halftones. */
static bool takes_turn(vtgi_tek_painter *painter, int light)
{
    painter->light += light;
    if (painter->light <= 0)
        return false;
    painter->light -= FULL;
    return true;
}

uint8_t vtgi_tek_point_level(int intensity)
{
    return (uint8_t)(FULL * sqrt((double)brightness(intensity) / FULL));
}

bool vtgi_tek_take_point_ink(vtgi_tek_painter *painter, const vtgi_tek_look *look, int level)
{
    int shade = look->dim ? DIM : FULL;
    if (has_shades(painter, look->color))
        shade = shade * level / FULL;
    else if (level < FULL && !takes_turn(painter, level))
        return false;
    apply(painter, (vtgi_tek_ink){.color = device_color(painter, look->color, shade),
                                  .width = 1,
                                  .dash = VTGX_DASH_SOLID,
                                  .mode = look->write_mode});
    painter->ink_suits_lines = false;
    return !painter->ink.invisible;
}

bool vtgi_tek_take_ink(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder,
                       vtgi_tek_event event)
{
    static const unsigned dashes[TEK_STYLES] = {TEK_STYLE_MASKS};
    const vtgi_tek_look *look = &decoder->look;
    bool is_line = event == TEK_EVENT_DRAW;
    uint8_t color = event == TEK_EVENT_CHARACTER ? look->text_color : look->color;
    int level = look->dim ? DIM : FULL;
    bool wide = is_line && look->defocused && !painter->on_tektronix &&
                painter->size.x >= WIDE_BEAM_DOTS * painter->g->info.dot;
    apply(painter, (vtgi_tek_ink){.color = device_color(painter, color, level),
                                  .width = wide ? 2 : 1,
                                  .dash = is_line ? dashes[look->style] : VTGX_DASH_SOLID,
                                  .mode = look->write_mode});
    painter->ink_suits_lines = is_line && !painter->ink.invisible;
    return !painter->ink.invisible;
}
