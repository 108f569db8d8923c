/* Takes a picture's rows through the stages, and hands them to the device in bands. */
#include "host/image/image_paint.h"

#include <stdlib.h>
#include <string.h>
#include <vintgfx/state.h>

enum {
    BAND_PIXELS = 1 << 20, /* a board's whole screen goes as one block */
    NEIGHBOURHOOD = 3,
    /* With more colours than this, fitted to the picture, a thin line can be a pale one. */
    FEW_COLORS = 8,
    OPAQUE = 128
};

typedef struct painting {
    vtgx *g;
    const vtgi_picture_place *place;
    vtgi_survey survey;
    vtgi_toning toning;
    vtgi_palette palette;
    bool keeps_lines;
    double shrunk;
    int dot;

    vtgi_shrinker *shrinker; /* NULL if the survey has all the rows */
    vtgi_ditherer *ditherer;
    int rows_read, toned_row;
    vtgi_rgba *read;  /* the last three rows, each at its number modulo 3 */
    vtgx_rgb *backed; /* the same, on their background */
    vtgx_rgb *toned, *stretched;
    uint8_t *indices, *band;
    int band_rows;
} painting;

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static size_t slot_of(const painting *p, int y)
{
    y = y < 0 ? 0 : smaller(y, p->survey.height - 1);
    return (size_t)(y % NEIGHBOURHOOD) * p->survey.width;
}

static bool read_through(painting *p, int y)
{
    size_t width = p->survey.width;
    for (; p->rows_read <= y && p->rows_read < p->survey.height; p->rows_read++) {
        size_t slot = slot_of(p, p->rows_read);
        if (!p->shrinker)
            memcpy(p->read + slot, p->survey.pixels + p->rows_read * width,
                   width * sizeof *p->read);
        else if (!vtgi_shrinker_read(p->shrinker, p->read + slot))
            return false;
        vtgi_put_on_background(&p->toning, p->backed + slot, p->read + slot, width);
    }
    return true;
}

static int source_column(const painting *p, int x)
{
    return vtgi_nearest_pixel(p->place->skipped.x + x, p->place->whole.x, p->survey.width);
}

static bool tone_row(painting *p, int y)
{
    int width = p->survey.width;
    if (y == p->toned_row)
        return true;
    if (!read_through(p, y + 1))
        return false;
    const vtgx_rgb *const rows[] = {p->backed + slot_of(p, y - 1), p->backed + slot_of(p, y),
                                    p->backed + slot_of(p, y + 1)};
    if (p->keeps_lines)
        vtgi_keep_lines(p->toned, rows, width, p->shrunk, p->toning.grey);
    else
        memcpy(p->toned, rows[1], width * sizeof *p->toned);
    vtgi_invert_tones(&p->toning, p->toned, width);
    for (int x = 0; x < p->place->shown.x; x++)
        p->stretched[x] = p->toned[source_column(p, x)];
    p->toned_row = y;
    return true;
}

/* A storage tube's beam is as wide as a dot, so it need pass over a row of dots only once. */
static void enlarge_dots(const painting *p, uint8_t *to, const uint8_t *indices, int count)
{
    size_t width = (size_t)count * p->dot;
    uint8_t *lowest = to + (p->dot - 1) * width;
    bool is_tube = vtgx_support(p->g, VTGX_FEATURE_ERASE) == VTGX_ABSENT;
    for (size_t x = 0; x < width; x++)
        lowest[x] = indices[x / p->dot];
    for (; to < lowest; to += width) {
        if (is_tube)
            memset(to, 0, width);
        else
            memcpy(to, lowest, width);
    }
}

/* Puts the band's first `rows` rows, of which row `y` of the picture is the last. */
static void put_band(const painting *p, int x, int y, int width, int rows)
{
    const vtgi_picture_place *place = p->place;
    vtgx_put_block(p->g, place->corner.x + x * p->dot,
                   place->corner.y + (place->shown.y - 1 - y) * p->dot, width * p->dot,
                   rows * p->dot, p->band);
}

static void put_opaque_runs(painting *p, int y)
{
    const vtgi_rgba *row = p->read + slot_of(p, p->toned_row);
    for (int x = 0, end; x < p->place->shown.x; x = end + 1) {
        for (end = x; end < p->place->shown.x && row[source_column(p, end)].alpha >= OPAQUE;)
            end++;
        if (end == x)
            continue;
        enlarge_dots(p, p->band, p->indices + x, end - x);
        put_band(p, x, y, end - x, 1);
    }
}

static bool has_transparency(const vtgi_survey *survey)
{
    for (size_t i = 0; i < (size_t)survey->rows * survey->width; i++)
        if (survey->pixels[i].alpha < OPAQUE)
            return true;
    return false;
}

static void paint_rows(painting *p)
{
    const vtgi_picture_place *place = p->place;
    size_t row_size = (size_t)place->shown.x * p->dot * p->dot;
    bool in_runs = place->see_through && has_transparency(&p->survey);
    for (int y = 0; y < place->shown.y; y++) {
        if (!tone_row(p,
                      vtgi_nearest_pixel(place->skipped.y + y, place->whole.y, p->survey.height)))
            return;
        vtgi_dither_row(p->ditherer, p->stretched, p->indices);
        if (in_runs) {
            put_opaque_runs(p, y);
            continue;
        }
        int in_band = y % p->band_rows;
        enlarge_dots(p, p->band + in_band * row_size, p->indices, place->shown.x);
        if (in_band == p->band_rows - 1 || y == place->shown.y - 1)
            put_band(p, 0, y, place->shown.x, in_band + 1);
    }
}

static bool allocate_rows(painting *p, const vtgx_picture_options *options)
{
    size_t width = p->survey.width, shown = p->place->shown.x;
    size_t row_size = shown * p->dot * p->dot;
    p->band_rows = smaller(p->place->shown.y, 1 + (int)(BAND_PIXELS / row_size));
    p->read = calloc(NEIGHBOURHOOD * width, sizeof *p->read);
    p->backed = calloc((NEIGHBOURHOOD + 1) * width + shown, sizeof *p->backed);
    p->indices = malloc(shown + p->band_rows * row_size);
    p->ditherer = vtgi_ditherer_new(&p->palette, (int)shown, options);
    if (!p->read || !p->backed || !p->indices || !p->ditherer)
        return false;
    p->toned = p->backed + NEIGHBOURHOOD * width;
    p->stretched = p->toned + width;
    p->band = p->indices + shown;
    return true;
}

/* A picture of the screen's very size was made for it. Only a storage tube suffers from white. */
static bool choose_colors(painting *p, const vtgx_picture_options *options, bool made_for_screen)
{
    vtgx *g = p->g;
    const vtgx_info *info = vtgx_get_info(g);
    const vtgx_point *shown = &p->place->shown;
    bool needs_dark = vtgx_support(g, VTGX_FEATURE_ERASE) == VTGX_ABSENT ||
                      (info->palette_bits < VTGI_FULL_PALETTE_BITS && !made_for_screen);
    p->toning = vtgi_choose_toning(&p->survey, options, needs_dark && !p->place->plain);
    vtgi_read_palette(g, &p->palette);
    if (!vtgi_fit_palette(g, &p->palette, &p->survey, &p->toning, options->keep_palette,
                          shown->x * p->dot >= info->width && shown->y * p->dot >= info->height))
        return false;
    p->toning.grey = vtgi_palette_is_grey(&p->palette);
    bool exact = p->palette.fitted && p->survey.color_count <= info->colors;
    p->keeps_lines = p->toning.is_diagram && !p->place->plain && !exact && !options->threshold &&
                     (!p->palette.fitted || info->colors <= FEW_COLORS);
    return true;
}

static void paint_surveyed(painting *p, vtgi_source *source, const vtgx_point *size,
                           const vtgx_picture_options *options)
{
    if (p->survey.step > 1) {
        p->shrinker = vtgi_shrinker_new(source, size, options->linear);
        if (!p->shrinker)
            return;
    }
    vtgx_state state;
    vtgx_save_state(p->g, &state);
    /* The corner is a pixel already, and no window unit may name it exactly. */
    vtgx_reset_window(p->g);
    paint_rows(p);
    vtgx_restore_state(p->g, &state);
}

void vtgi_paint_picture(vtgi_source *source, const vtgi_picture_place *place,
                        const vtgx_picture_options *options)
{
    const vtgx_info *info = vtgx_get_info(source->g);
    painting p = {.g = source->g, .place = place, .dot = info->dot, .toned_row = -1};
    bool transposed = source->orientation & VTGI_TRANSPOSE;
    vtgx_point size = {smaller(source->size.x, transposed ? place->whole.y : place->whole.x),
                       smaller(source->size.y, transposed ? place->whole.x : place->whole.y)};
    bool made_for_screen = source->size.x == info->width && source->size.y == info->height;
    p.shrunk = ((double)source->size.x / size.x + (double)source->size.y / size.y) / 2;

    if (vtgi_survey_source(&p.survey, source, &size, options->linear)) {
        if (choose_colors(&p, options, made_for_screen) && allocate_rows(&p, options))
            paint_surveyed(&p, source, &size, options);
        else
            vtgi_picture_out_of_memory(p.g);
    }
    vtgi_shrinker_free(p.shrinker);
    free(p.survey.pixels);
    free(p.ditherer);
    free(p.read);
    free(p.backed);
    free(p.indices);
}
