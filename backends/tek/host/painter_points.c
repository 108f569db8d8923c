/*
 * Point plot. Points are held back until it is known whether they make a photograph. Put each on
 * its nearest pixel, those of a photograph would crowd into plaid or solid white, so they are
 * averaged and dithered afresh. Other points are drawn one by one.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/color.h>

#include "tek/host/painter.h"

enum {
    COLUMNS = TEK_WIDTH / TEK_DOT,
    ROWS = TEK_HEIGHT / TEK_DOT,
    FULL = 255,
    /* A curve puts about one point in a block for each dot of its side; a photograph far more. */
    BLOCK = 16,
    CROWD = 26,
    TONES = 16,
    LEAST_COLORS_FOR_TONES = 8
};

struct vtgi_tek_plate {
    uint8_t levels[ROWS][COLUMNS];
    uint8_t within[ROWS][COLUMNS]; /* the two lowest bits of y and of x */
    uint16_t crowds[ROWS / BLOCK + 1][COLUMNS / BLOCK];
    vtgx_box used;
    long count, company; /* `company` sums, over the points, the earlier ones in their blocks */
    bool has_dim;
};

typedef struct tone_scale {
    int count;
    int index[TONES], level[TONES];
} tone_scale;

static void expose(vtgi_tek_plate *plate, const vtgi_tek_spot *spot)
{
    int x = spot->x / TEK_DOT, y = spot->y / TEK_DOT;
    vtgx_box *used = &plate->used;
    if (!plate->count)
        *used = (vtgx_box){x, y, x, y};
    *used = (vtgx_box){x < used->x0 ? x : used->x0, y < used->y0 ? y : used->y0,
                       x > used->x1 ? x : used->x1, y > used->y1 ? y : used->y1};
    if (!plate->levels[y][x]) {
        plate->count++;
        plate->company += plate->crowds[y / BLOCK][x / BLOCK]++;
    }
    if (spot->level > plate->levels[y][x])
        plate->levels[y][x] = spot->level;
    plate->within[y][x] = (uint8_t)(spot->y % TEK_DOT * TEK_DOT + spot->x % TEK_DOT);
    plate->has_dim |= spot->level < FULL;
}

static bool is_photograph(const vtgi_tek_plate *plate)
{
    return 2 * plate->company >= CROWD * plate->count;
}

/* Blurring by 1-2-1 takes out the grid of a picture that lights every other dot. */
static double blurred_level(const vtgi_tek_plate *plate, int x, int y)
{
    int sum = 0;
    for (int row = y - 1; row <= y + 1; row++)
        for (int column = x - 1; column <= x + 1; column++)
            if (row >= 0 && row < ROWS && column >= 0 && column < COLUMNS)
                sum += plate->levels[row][column] << ((row == y) + (column == x));
    return sum / 16.0;
}

/* The mean level under the device's dot (x, y), which is `size` of the terminal's dots large. */
static double mean_level(const vtgi_tek_plate *plate, int x, int y, const double size[2])
{
    double left = x * size[0], right = left + size[0], low = y * size[1], high = low + size[1];
    double sum = 0;
    if (size[0] == 1 && size[1] == 1)
        return plate->levels[y][x];
    for (int row = (int)low; row < high && row < ROWS; row++)
        for (int column = (int)left; column < right && column < COLUMNS; column++)
            sum += blurred_level(plate, column, row) * (fmin(high, row + 1) - fmax(low, row)) *
                   (fmin(right, column + 1) - fmax(left, column));
    return sum / (size[0] * size[1]);
}

static bool same_hue(const vtgx_rgb *got, const vtgx_rgb *full, int level)
{
    return got->red == (full->red ? level : 0) && got->green == (full->green ? level : 0) &&
           got->blue == (full->blue ? level : 0);
}

/* Coarse steps come first, so that a palette that runs out still spans the scale. */
static tone_scale find_tones(vtgi_tek_painter *painter)
{
    static const uint8_t steps[TONES - 2] = {8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13};
    vtgx *g = painter->g;
    tone_scale tones = {2, {0, painter->ink.color}, {0, FULL}};
    vtgx_rgb full, got;
    if (!painter->plate->has_dim || g->info.colors < LEAST_COLORS_FOR_TONES)
        return tones;
    vtgx_default_color(painter->spot_look.color, &full);
    for (size_t i = 0; i < sizeof steps; i++) {
        int step = steps[i], last = TONES - 1;
        int index = vtgx_find_color(g, full.red * step / last, full.green * step / last,
                                    full.blue * step / last);
        vtgx_get_palette(g, index, &got);
        int level = got.red | got.green | got.blue;
        if (same_hue(&got, &full, level)) {
            tones.index[tones.count] = index;
            tones.level[tones.count++] = level;
        }
    }
    painter->palette_changed = true;
    return tones;
}

static int nearest_tone(const tone_scale *tones, double level)
{
    int best = 0;
    for (int i = 1; i < tones->count; i++)
        if (fabs(level - tones->level[i]) < fabs(level - tones->level[best]))
            best = i;
    return best;
}

static void paint_runs(vtgi_tek_painter *painter, const uint8_t *row, const vtgx_box *area, int y)
{
    vtgx *g = painter->g;
    int dot = g->info.dot, pixel_y = painter->origin.y + y * dot;
    for (int x = area->x0, last; x <= area->x1; x = last + 1) {
        for (last = x; last < area->x1 && row[last + 1] == row[x];)
            last++;
        if (!row[x])
            continue;
        if (row[x] > painter->highest_color)
            painter->highest_color = row[x];
        vtgx_color(g, row[x]);
        vtgx_line(g, painter->origin.x + x * dot, pixel_y, painter->origin.x + last * dot, pixel_y);
    }
}

/* Floyd-Steinberg along alternating rows. `errors` is two rows, each with a spare at both ends. */
static void dither_plate(vtgi_tek_painter *painter, const vtgx_point *dots, float *errors,
                         uint8_t *row)
{
    static const int grid[2][2] = {{96, -32}, {-96, 32}};
    const vtgi_tek_plate *plate = painter->plate;
    const double size[2] = {(double)COLUMNS / dots->x, (double)ROWS / dots->y};
    vtgx_box area = {(int)(plate->used.x0 / size[0]), (int)(plate->used.y0 / size[1]),
                     (int)((plate->used.x1 + 0.999) / size[0]),
                     (int)((plate->used.y1 + 0.999) / size[1])};
    tone_scale tones = find_tones(painter);
    size_t padded = (size_t)dots->x + 2;
    for (int y = area.y0; y <= area.y1; y++) {
        float *here = errors + y % 2 * padded + 1, *next = errors + (y + 1) % 2 * padded + 1;
        int step = y % 2 ? -1 : 1;
        memset(next - 1, 0, padded * sizeof *errors);
        for (int x = y % 2 ? area.x1 : area.x0; x >= area.x0 && x <= area.x1; x += step) {
            double level = mean_level(plate, x, y, size);
            /* Left alone, diffusion makes stripes of an even tone. A grid prevents that. */
            int nudge = tones.count == 2 ? grid[y % 2][x % 2] : 0;
            int tone = level > 0 ? nearest_tone(&tones, level + here[x] + nudge) : 0;
            float sixteenth = (float)(level + here[x] - tones.level[tone]) / 16;
            row[x] = (uint8_t)tones.index[tone];
            here[x + step] += 7 * sixteenth;
            next[x - step] += 3 * sixteenth;
            next[x] += 5 * sixteenth;
            next[x + step] += sixteenth;
        }
        paint_runs(painter, row, &area, y);
    }
}

static void paint_photograph(vtgi_tek_painter *painter)
{
    int dot = painter->g->info.dot;
    vtgx_point dots = {(painter->size.x + dot - 1) / dot, (painter->size.y + dot - 1) / dot};
    float *errors = calloc(2 * ((size_t)dots.x + 2), sizeof *errors);
    uint8_t *row = malloc((size_t)dots.x);
    if (!errors || !row) {
        vtgx_fail(painter->g, VTGX_ERROR_MEMORY, "out of memory for the points");
    } else if (vtgi_tek_take_point_ink(painter, &painter->spot_look, FULL)) {
        dither_plate(painter, &dots, errors, row);
        vtgx_color(painter->g, painter->ink.color);
    }
    free(errors);
    free(row);
}

static void paint_spot(vtgi_tek_painter *painter, const vtgi_tek_look *look, vtgi_tek_spot spot)
{
    vtgx_point at = vtgi_tek_to_pixels(painter, spot.x, spot.y);
    if (!vtgi_tek_take_point_ink(painter, look, spot.level))
        return;
    vtgi_tek_flush_lines(painter);
    vtgx_plot(painter->g, at.x, at.y);
}

static void paint_plate_singly(vtgi_tek_painter *painter)
{
    const vtgi_tek_plate *plate = painter->plate;
    for (int y = plate->used.y0; y <= plate->used.y1; y++)
        for (int x = plate->used.x0; x <= plate->used.x1; x++)
            if (plate->levels[y][x])
                paint_spot(painter, &painter->spot_look,
                           (vtgi_tek_spot){(uint16_t)(x * TEK_DOT + plate->within[y][x] % TEK_DOT),
                                           (uint16_t)(y * TEK_DOT + plate->within[y][x] / TEK_DOT),
                                           plate->levels[y][x]});
}

void vtgi_tek_flush_points(vtgi_tek_painter *painter)
{
    for (int i = 0; i < painter->spot_count; i++)
        paint_spot(painter, &painter->spot_look, painter->spots[i]);
    painter->spot_count = 0;
    if (!painter->plate)
        return;
    vtgi_tek_flush_lines(painter);
    if (is_photograph(painter->plate))
        paint_photograph(painter);
    else
        paint_plate_singly(painter);
    free(painter->plate);
    painter->plate = NULL;
}

/* A device with the terminal's own dots, and shades if they are needed, takes points as they come.
 */
static bool must_hold(const vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder)
{
    const vtgx_info *info = &painter->g->info;
    bool same_dots = painter->size.x == COLUMNS * info->dot && painter->size.y == ROWS * info->dot;
    if (decoder->look.write_mode != VTGX_MODE_SET || !decoder->look.color || painter->background)
        return false;
    return !same_dots || (decoder->mode == TEK_MODE_SPECIAL_POINT && info->colors < 256);
}

void vtgi_tek_paint_point(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder)
{
    vtgi_tek_spot spot = {(uint16_t)decoder->beam.x, (uint16_t)decoder->beam.y,
                          vtgi_tek_point_level(decoder->intensity)};
    if (!must_hold(painter, decoder)) {
        paint_spot(painter, &decoder->look, spot);
        return;
    }
    painter->spot_look = decoder->look;
    if (painter->spot_count == TEK_FEW_POINTS) {
        painter->plate = calloc(1, sizeof *painter->plate);
        if (!painter->plate)
            vtgx_fail(painter->g, VTGX_ERROR_MEMORY, "out of memory for the points");
        for (int i = 0; painter->plate && i < TEK_FEW_POINTS; i++)
            expose(painter->plate, &painter->spots[i]);
        painter->spot_count = 0;
    }
    if (painter->plate)
        expose(painter->plate, &spot);
    else
        painter->spots[painter->spot_count++] = spot;
}
