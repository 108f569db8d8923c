/*
 * From the drawing's colours to the device's. The paper is always entry 0. A device with few inks
 * shows how far a colour stands out from the paper: as a line or none, or as a shading.
 */
#include <math.h>
#include <stdlib.h>
#include <vintgfx/color.h>

#include "host/image/image_rgb.h"
#include "host/svg/canvas.h"

#define SAME_HUE 0.18 /* in sixths of the circle */

enum {
    ENOUGH_COLORS = 8,
    MOST_SERIES = 16, /* more colours than this are a scale, whose order must be kept */
    UNSEEN = 24,      /* a contrast below this is paper */
    FAINT = 64,       /* a shading below this needs an outline; a tube leaves it out */
    SOLID = 216,      /* a shading above this is not worth its gaps */
    BRIGHT_HUE = 128, /* the most shading of yellow, green or cyan on which white can be seen */
    LEAST_HUE = 40,   /* between a colour's channels */
    SEE_THROUGH = 75  /* per cent of opacity, below which what is behind stays visible */
};

static const vtgx_rgb hues[SVG_HUES] = {{255, 0, 0},   {255, 255, 0}, {0, 255, 0},
                                        {0, 255, 255}, {0, 0, 255},   {255, 0, 255}};

static bool is_light(const vtgx_rgb *rgb)
{
    return vtgi_luma(rgb) >= 128;
}

static uint8_t mix(int front, int back, double alpha)
{
    return (uint8_t)lround(back + (front - back) * alpha);
}

static vtgx_rgb on_paper(const svg_canvas *c, svg_paint paint)
{
    return (vtgx_rgb){mix(paint.rgb.red, c->paper.red, paint.alpha),
                      mix(paint.rgb.green, c->paper.green, paint.alpha),
                      mix(paint.rgb.blue, c->paper.blue, paint.alpha)};
}

static int difference(const vtgx_rgb *a, const vtgx_rgb *b)
{
    return (int)fmax(abs(a->red - b->red), fmax(abs(a->green - b->green), abs(a->blue - b->blue)));
}

int vtgi_svg_contrast(const svg_canvas *c, svg_paint paint)
{
    vtgx_rgb rgb = on_paper(c, paint);
    return difference(&rgb, &c->paper);
}

static vtgx_rgb shown(const svg_canvas *c, vtgx_rgb rgb)
{
    return c->flipped ? vtgi_flip_lightness(rgb) : rgb;
}

static int find(const svg_canvas *c, vtgx_rgb rgb)
{
    return vtgx_find_color(c->g, rgb.red, rgb.green, rgb.blue);
}

/* First come, first served would spend the palette on one end of a colour scale. */
static void share_palette(svg_canvas *c)
{
    const vtgx_svg *svg = c->walk.svg;
    vtgx_rgb wanted[SVG_MAX_COLORS], chosen[256], paper = shown(c, c->paper);
    int spare = 0, count = svg->color_count;
    for (int i = 0; i < vtgx_get_info(c->g)->colors; i++)
        spare += !vtgx_color_in_use(c->g, i);
    for (int i = 0; i < count; i++)
        wanted[i] = shown(c, svg->colors[i]);
    spare /= svg->has_pictures ? 2 : 1;
    if (count <= spare + 2) {
        for (int i = 0; i < count; i++)
            find(c, wanted[i]);
        return;
    }
    count =
        spare ? vtgi_choose_colors(&(vtgi_rgb_image){count, 1, wanted}, &paper, chosen, spare) : 0;
    if (count < 0)
        vtgi_svg_stop(&c->walk, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    for (int i = 0; i < count; i++)
        find(c, chosen[i]);
}

static void load_paper(svg_canvas *c)
{
    vtgx_rgb paper = shown(c, c->paper);
    int ink = is_light(&paper) ? 0 : 255;
    vtgx_palette(c->g, 0, paper.red, paper.green, paper.blue);
    vtgx_palette(c->g, 1, ink, ink, ink);
}

void vtgi_svg_choose_inks(svg_canvas *c, bool owns_screen)
{
    const vtgx_info *info = vtgx_get_info(c->g);
    const vtgx_picture_options *options = &c->options;
    const vtgx_svg *svg = c->walk.svg;
    vtgx_rgb screen;
    c->paper = options->has_background && !svg->paints_paper ? options->background : svg->paper;
    c->skips_paper = svg->paints_paper;
    c->inks = info->colors < ENOUGH_COLORS                   ? SVG_ONE_INK
              : info->palette_bits >= VTGI_FULL_PALETTE_BITS ? SVG_ANY_INK
                                                             : SVG_FEW_INKS;
    c->flipped = options->invert == VTGX_INVERSION_ON;
    vtgx_get_palette(c->g, 0, &screen);
    /* Any other background than black or white was chosen on purpose. */
    bool is_plain = vtgi_color_key(&screen) % 0xFFFFFF == 0;
    if (c->inks == SVG_ANY_INK && owns_screen && is_plain && !options->keep_palette) {
        load_paper(c);
    } else {
        if (options->invert == VTGX_INVERSION_AUTO || c->is_tube)
            c->flipped = is_light(&screen) != is_light(&c->paper);
        c->lit_paper = is_light(&screen) != (is_light(&c->paper) != c->flipped);
    }
    if (c->inks == SVG_ANY_INK)
        share_palette(c);
}

static bool is_scale(const svg_canvas *c)
{
    return c->walk.svg->color_count > MOST_SERIES;
}

static bool is_bright(const svg_canvas *c, int index)
{
    vtgx_rgb rgb;
    vtgx_get_palette(c->g, index, &rgb);
    return is_light(&rgb);
}

/* In sixths of the circle from red, or -1 for a grey. */
static double hue_of(const vtgx_rgb *rgb)
{
    double x = rgb->red - (rgb->green + rgb->blue) / 2.0, y = (rgb->green - rgb->blue) * sqrt(0.75);
    return hypot(x, y) < LEAST_HUE ? -1 : fmod(atan2(y, x) * 3 / SVG_PI + SVG_HUES, SVG_HUES);
}

/* A colour takes its second nearest hue if another has the nearest, so that series stay apart. */
static int hue_index(svg_canvas *c, const vtgx_rgb *rgb)
{
    double hue = hue_of(rgb);
    if (hue < 0)
        return 1;
    int nearest = (int)lround(hue) % SVG_HUES;
    int second = (nearest + (hue > round(hue) ? 1 : SVG_HUES - 1)) % SVG_HUES;
    for (int i = 0; i < 2; i++) {
        vtgx_rgb *owner = &c->hue_owners[i ? second : nearest];
        if (!vtgi_color_key(owner) || vtgi_color_key(owner) == vtgi_color_key(rgb)) {
            *owner = *rgb;
            return find(c, hues[i ? second : nearest]);
        }
        if (is_scale(c) || fabs(hue - round(hue)) < SAME_HUE ||
            fabs(hue - hue_of(owner)) < SAME_HUE)
            break;
    }
    return find(c, hues[nearest]);
}

/* With few inks on paper that was to stay light, the roles of entries 0 and 1 are exchanged. */
static int index_of(svg_canvas *c, svg_paint paint)
{
    int contrast = vtgi_svg_contrast(c, paint);
    if (c->inks == SVG_ANY_INK)
        return contrast || c->lit_paper ? find(c, shown(c, on_paper(c, paint))) : 0;
    int index = contrast < UNSEEN ? 0 : c->inks == SVG_ONE_INK ? 1 : hue_index(c, &paint.rgb);
    return c->lit_paper && index < 2 ? !index : index;
}

static bool take(svg_canvas *c, int index, int level, vtgx_write_mode mode)
{
    if (!index && c->is_tube)
        return false;
    vtgx_color(c->g, index);
    vtgx_mode(c->g, mode);
    if (level < 255)
        vtgx_gray(c->g, level);
    else
        vtgx_pattern(c->g, NULL);
    return true;
}

bool vtgi_svg_is_seen(const svg_canvas *c, svg_paint paint)
{
    return vtgi_svg_contrast(c, paint) >= UNSEEN;
}

bool vtgi_svg_take_solid_ink(svg_canvas *c, svg_paint paint)
{
    return take(c, index_of(c, paint), 255, VTGX_MODE_SET);
}

bool vtgi_svg_is_full_ink(const svg_canvas *c, svg_paint paint)
{
    return vtgi_svg_contrast(c, paint) >= SOLID && hue_of(&paint.rgb) < 0;
}

/* A tube cannot write on a solid fill, so that is only for black where no text may lie on it. */
static bool is_solid_on_tube(const svg_canvas *c, svg_paint paint)
{
    return vtgi_svg_is_full_ink(c, paint) && !(c->walk.svg->has_pale_text && is_light(&c->paper));
}

/* Dots would cost a tube several bytes each. Hatches go as whole lines. */
static bool take_hatch(svg_canvas *c, svg_paint paint, int level)
{
    static const vtgx_hatch_kind kinds[] = {VTGX_HATCH_FALLING, VTGX_HATCH_VERTICAL,
                                            VTGX_HATCH_HORIZONTAL, VTGX_HATCH_RISING};
    double hue = hue_of(&paint.rgb);
    if (level < FAINT || !vtgi_svg_take_solid_ink(c, paint))
        return false;
    if (!is_solid_on_tube(c, paint))
        vtgx_hatch(c->g, hue < 0 ? VTGX_HATCH_DIAGONAL_GRID : kinds[(int)(hue * 4 / SVG_HUES) % 4]);
    return true;
}

bool vtgi_svg_take_area_ink(svg_canvas *c, svg_paint paint, bool has_outline, bool *needs_outline)
{
    bool see_through = paint.alpha * 100 < SEE_THROUGH;
    int contrast = vtgi_svg_contrast(c, paint);
    *needs_outline = false;
    if (c->inks == SVG_ANY_INK && see_through)
        return take(c, index_of(c, (svg_paint){paint.rgb, 1}), (int)(255 * paint.alpha),
                    VTGX_MODE_SET);
    if (c->inks == SVG_ANY_INK || contrast < UNSEEN)
        return !see_through && vtgi_svg_take_solid_ink(c, paint);

    vtgx_rgb rgb = on_paper(c, paint);
    int index = index_of(c, paint);
    int level = index > 1 && !c->is_tube ? contrast : abs(vtgi_luma(&rgb) - vtgi_luma(&c->paper));
    *needs_outline =
        !has_outline && (c->is_tube ? !is_solid_on_tube(c, paint) : level < FAINT && !is_scale(c));
    if (c->is_tube)
        return take_hatch(c, paint, level);
    if (index > 1 && !c->lit_paper && !is_scale(c) && level > BRIGHT_HUE && is_bright(c, index))
        level = BRIGHT_HUE;
    /* Such as the box of a diagram, whose text matters more than its tint. */
    if (level < FAINT && has_outline && !see_through)
        return vtgi_svg_take_solid_ink(c, (svg_paint){c->paper, 1});
    if (level >= SOLID || (index > 1 && c->lit_paper))
        return take(c, index, 255, VTGX_MODE_SET);
    if (c->lit_paper)
        return take(c, 1, 255 - level, VTGX_MODE_REPLACE);
    return take(c, index, level, see_through ? VTGX_MODE_SET : VTGX_MODE_REPLACE);
}
