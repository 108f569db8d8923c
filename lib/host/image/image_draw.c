/* Fits a full-colour picture to a device, in its place, its colours and its dots. */
#include <vintgfx/driver.h>

#include "core/math/box.h"
#include "host/image/image_rgb.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* How far from the level asked for a palette may land: half a step of three bits. */
#define COARSEST_LEVEL 19

static bool out_of_memory(vtgx *g)
{
    vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the image");
    return false;
}

/* The part of the viewport that the device has; false if there is none. */
static bool find_area(const vtgx *g, vtgx_box *area)
{
    const vtgx_info *info = &g->info;
    vtgx_box memory = {0, 0, info->memory_width - 1, info->memory_height - 1};
    *area = g->core.viewport;
    if (area->x0 == area->x1)
        *area = (vtgx_box){0, 0, info->width - 1, info->height - 1};
    vtgi_box_order(area);
    return vtgi_box_cut(area, &memory);
}

static int at_least_one(double length)
{
    return length < 1 ? 1 : (int)lround(length);
}

/* `stretch` is how many dots wide a source pixel is when it is one dot high. */
static vtgx_point fit(const vtgx_point *size, double stretch, const vtgx_point *room)
{
    /* A picture of the very size was made for this screen, whatever it says of its pixels. */
    if (size->x == room->x && size->y == room->y)
        return *room;
    double shape = size->x * stretch / size->y;
    if (shape * room->y > room->x)
        return (vtgx_point){room->x, at_least_one(room->x / shape)};
    return (vtgx_point){at_least_one(room->y * shape), room->y};
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

bool vtgi_place_picture(vtgx *g, vtgi_placement *placement, const vtgx_point *size, double aspect)
{
    vtgx_box area;
    int dot = g->info.dot;
    placement->shrinker = NULL;
    if (!vtgi_image_within_limits(size->x, size->y)) {
        vtgx_fail(g, VTGX_ERROR_LIMIT,
                  "the image is too large: the limit is 32767 pixels a side and 8192x8192 in all");
        return false;
    }
    if (!dot || !find_area(g, &area))
        return false;
    vtgx_point room = {(area.x1 - area.x0 + dot) / dot, (area.y1 - area.y0 + dot) / dot};
    vtgx_point dots = fit(size, aspect * g->info.aspect_y / g->info.aspect_x, &room);
    placement->dots = dots;
    placement->corner.x = area.x0 + (room.x - dots.x) / 2 * dot;
    placement->corner.y = area.y0 + (room.y - dots.y) / 2 * dot;
    placement->shrinker =
        vtgi_shrinker_new(size, &(vtgx_point){smaller(size->x, dots.x), smaller(size->y, dots.y)});
    return placement->shrinker || out_of_memory(g);
}

static void read_palette(vtgx *g, vtgx_image *image)
{
    for (int i = 0; i < image->colors; i++)
        vtgx_get_palette(g, i, &image->palette[i]);
}

static int find_color(const vtgx_rgb *colors, int count, const vtgx_rgb *wanted)
{
    while (count-- && vtgi_color_key(&colors[count]) != vtgi_color_key(wanted))
        continue;
    return count;
}

static bool has_all(const vtgx_image *image, const vtgx_rgb *colors, int count)
{
    for (int i = 0; i < count; i++) {
        if (find_color(image->palette, image->colors, &colors[i]) < 0)
            return false;
    }
    return count > 0;
}

static bool took_color(vtgx *g, int index, const vtgx_rgb *wanted)
{
    vtgx_rgb got;
    vtgx_palette(g, index, wanted->red, wanted->green, wanted->blue);
    vtgx_get_palette(g, index, &got);
    return abs(got.red - wanted->red) <= COARSEST_LEVEL &&
           abs(got.green - wanted->green) <= COARSEST_LEVEL &&
           abs(got.blue - wanted->blue) <= COARSEST_LEVEL;
}

/* A palette with only a few hues to choose from, as the VIS3's, is best left with all of them. */
static void load(vtgx *g, const vtgx_image *before, int first, const vtgx_rgb *colors, int count)
{
    for (int i = 0; i < count; i++) {
        if (took_color(g, first + i, &colors[i]))
            continue;
        for (; i >= 0; i--)
            took_color(g, first + i, &before->palette[first + i]);
        return;
    }
}

/* Entry 0 is also the colour round the picture, so it changes only if the picture fills the screen.
 */
static bool load_palette(vtgx *g, const vtgi_rgb_image *picture, const vtgx_image *image)
{
    vtgx_rgb colors[256];
    int count = vtgi_list_colors(picture, colors, image->colors);
    if (has_all(image, colors, count))
        return true;
    int background = find_color(colors, count, &image->palette[0]);
    if (background >= 0)
        colors[background] = colors[--count];
    bool fills_screen = image->width * g->info.dot >= g->info.width &&
                        image->height * g->info.dot >= g->info.height;
    if (count && (count < image->colors || fills_screen)) {
        load(g, image, count < image->colors, colors, count);
    } else if (image->colors > 2) {
        count = vtgi_choose_colors(picture, &image->palette[0], colors, image->colors - 1);
        load(g, image, 1, colors, count);
    }
    return count >= 0;
}

/* A storage tube's beam is as wide as a dot, so it need pass over a row of dots only once. */
static void thin_out(vtgx_image *enlarged, int dot)
{
    for (int y = 0; y < enlarged->height; y++) {
        if (y % dot != dot - 1)
            memset(enlarged->pixels + (size_t)y * enlarged->width, 0, enlarged->width);
    }
}

static void put_dots(vtgx *g, const vtgx_point *corner, const vtgx_image *dots)
{
    vtgx_image *enlarged = NULL;
    if (g->info.dot > 1)
        dots = enlarged = vtgx_image_scale(dots, g->info.dot);
    if (!dots) {
        out_of_memory(g);
        return;
    }
    if (enlarged && vtgx_support(g, VTGX_FEATURE_ERASE) == VTGX_ABSENT)
        thin_out(enlarged, g->info.dot);
    /* The corner is a pixel already, and no window unit may name it exactly. */
    void (*map)(const vtgx *, vtgx_point *) = g->core.map;
    g->core.map = NULL;
    vtgx_put_block(g, corner->x, corner->y, dots->width, dots->height, dots->pixels);
    g->core.map = map;
    vtgx_image_free(enlarged);
}

static bool reduce_colors(vtgx *g, const vtgi_rgb_image *picture, vtgx_image *dots)
{
    read_palette(g, dots);
    if (vtgx_support(g, VTGX_FEATURE_PALETTE) != VTGX_ABSENT) {
        if (!load_palette(g, picture, dots))
            return false;
        /* The device may have fewer levels than were asked for. */
        read_palette(g, dots);
    }
    return vtgi_dither(picture, dots);
}

void vtgi_draw_picture(vtgx *g, const vtgi_placement *placement)
{
    vtgi_rgb_image picture = {0};
    vtgx_image *dots = vtgx_image_new(placement->dots.x, placement->dots.y, g->info.colors);
    if (dots && vtgi_shrinker_finish(placement->shrinker, &picture) &&
        reduce_colors(g, &picture, dots))
        put_dots(g, &placement->corner, dots);
    else
        out_of_memory(g);
    free(picture.pixels);
    vtgx_image_free(dots);
}

vtgx_status vtgx_draw_rgb(vtgx *g, int width, int height, const uint8_t *pixels)
{
    vtgi_placement placement;
    if (width < 1 || height < 1 || !pixels) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "the image has no pixels");
    } else if (vtgi_place_picture(g, &placement, &(vtgx_point){width, height}, 1)) {
        for (int y = 0; y < height; y++)
            vtgi_shrinker_add(placement.shrinker, y, 0, 1,
                              pixels + (size_t)y * width * VTGI_CHANNELS);
        vtgi_draw_picture(g, &placement);
        vtgi_shrinker_free(placement.shrinker);
    }
    return vtgx_error(g);
}
