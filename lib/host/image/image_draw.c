/* Gives a picture its place on the device. */
#include <vintgfx/driver.h>
#include <vintgfx/state.h>

#include "core/math/box.h"
#include "host/image/image_paint.h"

#include <math.h>

/* Of a picture that is enlarged and cut, so that the sums of sizes stay within an int. */
#define LARGEST_SIDE (1 << 29)

bool vtgi_picture_out_of_memory(vtgx *g)
{
    vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the image");
    return false;
}

bool vtgi_check_picture_size(vtgx *g, int64_t width, int64_t height)
{
    if (vtgi_image_within_limits(width, height))
        return true;
    vtgx_fail(g, VTGX_ERROR_LIMIT,
              "the image is too large: the limit is 32767 pixels a side and 8192x8192 in all");
    return false;
}

bool vtgi_picture_area(const vtgx *g, vtgx_box *area)
{
    const vtgx_info *info = vtgx_get_info(g);
    vtgx_box memory = {0, 0, info->memory_width - 1, info->memory_height - 1};
    vtgx_get_viewport(g, area);
    if (area->x0 == area->x1)
        *area = (vtgx_box){0, 0, info->width - 1, info->height - 1};
    vtgi_box_order(area);
    return info->dot && vtgi_box_cut(area, &memory);
}

static int whole_dots(double length)
{
    return (int)lround(fmin(fmax(length, 1), LARGEST_SIDE));
}

static vtgx_point fit(const vtgi_source *source, const vtgx_point *room, bool fill)
{
    const vtgx_info *info = vtgx_get_info(source->g);
    bool transposed = source->orientation & VTGI_TRANSPOSE;
    vtgx_point size = transposed ? (vtgx_point){source->size.y, source->size.x} : source->size;
    /* A picture of the very size was made for this screen, whatever it says of its pixels. */
    if (size.x == room->x && size.y == room->y)
        return *room;
    double aspect = transposed ? 1 / source->aspect : source->aspect;
    double shape = size.x * (aspect * info->aspect_y / info->aspect_x) / size.y;
    if ((shape * room->y > room->x) != fill)
        return (vtgx_point){room->x, whole_dots(room->x / shape)};
    return (vtgx_point){whole_dots(room->y * shape), room->y};
}

bool vtgi_check_picture_options(vtgx *g, const vtgx_picture_options *options)
{
    if ((unsigned)options->invert > VTGX_INVERSION_ON ||
        (unsigned)options->dither > VTGX_DITHER_NONE)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "no such kind of inversion or dither");
    else if (options->threshold < 0 || options->threshold > 255)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "the threshold must be from 1 to 255");
    else
        return true;
    return false;
}

static void draw_in_area(vtgi_source *source, const vtgx_box *area,
                         const vtgx_picture_options *options, bool plain)
{
    int dot = vtgx_get_info(source->g)->dot;
    vtgx_point room = {(area->x1 - area->x0 + dot) / dot, (area->y1 - area->y0 + dot) / dot};
    vtgi_picture_place place = {.whole = fit(source, &room, options->fill), .plain = plain};
    place.shown = options->fill ? room : place.whole;
    place.skipped.x = (place.whole.x - place.shown.x) / 2;
    place.skipped.y = (place.whole.y - place.shown.y) / 2;
    place.corner.x = area->x0 + (room.x - place.shown.x) / 2 * dot;
    place.corner.y = area->y0 + (room.y - place.shown.y) / 2 * dot;
    vtgi_paint_picture(source, &place, options);
}

vtgx_status vtgi_draw_source(vtgx *g, vtgi_source *source, const vtgx_picture_options *options)
{
    static const vtgx_picture_options defaults;
    const vtgx_picture_options *chosen = options ? options : &defaults;
    vtgx_box area;
    if (!source)
        return vtgx_error(g);
    if (vtgi_check_picture_options(g, chosen) && vtgi_picture_area(g, &area))
        draw_in_area(source, &area, chosen, !options);
    source->close(source);
    return vtgx_error(g);
}

void vtgi_overlay_source(vtgi_source *source, const vtgx_box *box,
                         const vtgx_picture_options *options)
{
    int dot = vtgx_get_info(source->g)->dot;
    vtgx_box seen;
    vtgx_get_clip(source->g, &seen);
    if (seen.x0 > seen.x1 || !vtgi_box_cut(&seen, box))
        return;
    vtgi_picture_place place = {
        .whole = {(box->x1 - box->x0) / dot + 1, (box->y1 - box->y0) / dot + 1},
        .skipped = {(seen.x0 - box->x0) / dot, (box->y1 - seen.y1) / dot},
        .shown = {(seen.x1 - seen.x0) / dot + 1, (seen.y1 - seen.y0) / dot + 1},
        .corner = {seen.x0 - seen.x0 % dot, seen.y0 - seen.y0 % dot},
        .see_through = true,
    };
    vtgi_paint_picture(source, &place, options);
}
