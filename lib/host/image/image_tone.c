/* What lies behind transparency, whether dark and light trade places, and thin lines. */
#include "host/image/image_rgb.h"

#include <math.h>
#include <stdlib.h>

enum {
    PAPER_INK = 32,    /* up to here a colour is paper, as is the grey panel of many plots */
    SHADING_STEP = 12, /* neighbours that differ by more are an edge */
    DARK = 72,
    /* The least contrast of a line. JPEG's ripples stay below it, and shrinking weakens both. */
    LINE_CONTRAST = 36,
    FAINTEST_LINE = 10
};

static const vtgx_rgb black = {0, 0, 0}, white = {255, 255, 255};

vtgx_rgb vtgi_flip_lightness(vtgx_rgb rgb)
{
    int most = rgb.red > rgb.green ? rgb.red : rgb.green;
    int shift = vtgi_ink(&rgb) - (most > rgb.blue ? most : rgb.blue);
    return (vtgx_rgb){(uint8_t)(rgb.red + shift), (uint8_t)(rgb.green + shift),
                      (uint8_t)(rgb.blue + shift)};
}

static uint8_t blend(int front, int back, int alpha)
{
    return (uint8_t)((front * alpha + back * (255 - alpha) + 127) / 255);
}

static vtgx_rgb over(const vtgi_rgba *pixel, const vtgx_rgb *back)
{
    const vtgx_rgb *front = &pixel->rgb;
    if (pixel->alpha == 255)
        return *front;
    return (vtgx_rgb){blend(front->red, back->red, pixel->alpha),
                      blend(front->green, back->green, pixel->alpha),
                      blend(front->blue, back->blue, pixel->alpha)};
}

void vtgi_put_on_background(const vtgi_toning *toning, vtgx_rgb *to, const vtgi_rgba *from,
                            size_t count)
{
    for (size_t i = 0; i < count; i++)
        to[i] = over(&from[i], &toning->background);
}

void vtgi_invert_tones(const vtgi_toning *toning, vtgx_rgb *pixels, size_t count)
{
    for (vtgx_rgb *rgb = pixels; (toning->negative || toning->flipped) && count--; rgb++) {
        if (toning->negative || toning->grey)
            *rgb = (vtgx_rgb){255 - rgb->red, 255 - rgb->green, 255 - rgb->blue};
        else
            *rgb = vtgi_flip_lightness(*rgb);
    }
}

/* Whether much of what borders on transparency is too dark to be seen on black. */
static bool is_dark_on_clear(const vtgi_survey *survey)
{
    size_t count = (size_t)survey->rows * survey->width;
    uint64_t rim = 0, dark = 0;
    for (size_t i = 1; i < count; i++) {
        const vtgi_rgba *a = &survey->pixels[i - 1], *b = &survey->pixels[i];
        const vtgx_rgb *rgb = a->alpha > b->alpha ? &a->rgb : &b->rgb;
        unsigned step = (unsigned)abs(a->alpha - b->alpha);
        rim += step;
        dark += rgb->red < DARK && rgb->green < DARK && rgb->blue < DARK ? step : 0;
    }
    return 3 * dark > rim;
}

/* Much paper, and ink that is in edges and flat areas. A photograph on white has shading. */
static bool is_diagram(const vtgi_survey *survey, const vtgx_rgb *background)
{
    size_t count = (size_t)survey->rows * survey->width, paper = 0, shaded = 0;
    int previous = 0;
    for (size_t i = 0; i < count; i++) {
        vtgx_rgb rgb = over(&survey->pixels[i], background);
        int ink = vtgi_ink(&rgb), step = abs(ink - previous);
        paper += ink <= PAPER_INK;
        shaded += ink > PAPER_INK && step > 0 && step <= SHADING_STEP;
        previous = ink;
    }
    if (paper == count)
        return false;
    return 5 * paper >= 4 * count || (5 * paper >= 2 * count && 3 * shaded < count - paper);
}

vtgi_toning vtgi_choose_toning(const vtgi_survey *survey, const vtgx_picture_options *options,
                               bool needs_dark)
{
    vtgi_toning toning = {.negative = options->invert == VTGX_INVERSION_ON};
    bool needs_paper = !options->has_background && is_dark_on_clear(survey);
    toning.background = options->has_background ? options->background : needs_paper ? white : black;
    toning.is_diagram = is_diagram(survey, &toning.background);
    toning.flipped = options->invert == VTGX_INVERSION_AUTO && toning.is_diagram &&
                     !options->has_background && (needs_dark || needs_paper);
    return toning;
}

static uint8_t deepened(int level, double gain)
{
    return (uint8_t)fmax(0, 255 - (255 - level) * gain);
}

/* The ink before it was mixed with paper, in the full levels that a fixed palette has. */
static vtgx_rgb full_ink(const vtgx_rgb *rgb)
{
    double gain = 255.0 / vtgi_ink(rgb);
    return (vtgx_rgb){deepened(rgb->red, gain) < 112 ? 0 : 255,
                      deepened(rgb->green, gain) < 112 ? 0 : 255,
                      deepened(rgb->blue, gain) < 112 ? 0 : 255};
}

/* At an edge, a pixel becomes full ink or the lightest of its neighbours, whichever is nearer. */
void vtgi_keep_lines(vtgx_rgb *result, const vtgx_rgb *const rows[3], int width, double shrunk,
                     bool grey)
{
    int contrast = (int)fmax(FAINTEST_LINE, LINE_CONTRAST / shrunk);
    for (int x = 0; x < width; x++) {
        const vtgx_rgb *lightest = &rows[1][x];
        int ink = vtgi_ink(lightest), least = ink, most = ink;
        for (int i = 0; i < 9; i++) {
            int column = x - 1 + i % 3;
            const vtgx_rgb *near = &rows[i / 3][column < 0 || column >= width ? x : column];
            int its = vtgi_ink(near);
            most = its > most ? its : most;
            if (its < least) {
                least = its;
                lightest = near;
            }
        }
        if (most - least >= contrast && 5 * (ink - least) >= 3 * (most - least))
            result[x] = grey ? black : full_ink(&rows[1][x]);
        else if (least <= PAPER_INK)
            result[x] = white;
        else
            result[x] = most - least >= contrast ? *lightest : rows[1][x];
    }
}
