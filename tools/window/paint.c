/* Fits the screen into the window. No pixel is ever blended with its neighbour. */
#include "viewer.h"

enum {
    /* A small screen is magnified by a whole number, as far as it stays within this. */
    COMFORTABLE_WIDTH = 1100,
    COMFORTABLE_HEIGHT = 860
};

/* The pixels of the screen that one of the window stands for. */
typedef struct span {
    int first, count;
} span;

SDL_Point natural_size(const vtgx_image *screen)
{
    double unit = SDL_min(screen->aspect_x, screen->aspect_y);
    double width = screen->width * (screen->aspect_x / unit);
    double height = screen->height * (screen->aspect_y / unit);
    SDL_Rect room = {0, 0, COMFORTABLE_WIDTH, COMFORTABLE_HEIGHT};
    SDL_GetDisplayUsableBounds(0, &room);
    double fitting = SDL_min(room.w / width, room.h / height);
    double comfortable = SDL_min(COMFORTABLE_WIDTH / width, COMFORTABLE_HEIGHT / height);
    double scale = fitting < 1 ? fitting : SDL_max(SDL_floor(SDL_min(fitting, comfortable)), 1);
    return (SDL_Point){(int)SDL_max(SDL_round(width * scale), 1),
                       (int)SDL_max(SDL_round(height * scale), 1)};
}

SDL_Rect fit_screen(const vtgx_image *screen, int width, int height)
{
    double shape =
        (double)screen->width * screen->aspect_x / ((double)screen->height * screen->aspect_y);
    int w = (int)SDL_max(SDL_min(SDL_round(height * shape), width), 1);
    int h = (int)SDL_max(SDL_min(SDL_round(width / shape), height), 1);
    return (SDL_Rect){(width - w) / 2, (height - h) / 2, w, h};
}

static span span_of(int index, int shown, int pixels)
{
    if (shown >= pixels)
        return (span){(int)((2 * (int64_t)index + 1) * pixels / (2 * (int64_t)shown)), 1};
    int first = (int)((int64_t)index * pixels / shown);
    return (span){first, (int)(((int64_t)index + 1) * pixels / shown) - first};
}

SDL_Point pixel_at(const vtgx_image *screen, const SDL_Rect *place, SDL_Point at)
{
    span x = span_of(SDL_clamp(at.x - place->x, 0, place->w - 1), place->w, screen->width);
    span y = span_of(SDL_clamp(at.y - place->y, 0, place->h - 1), place->h, screen->height);
    return (SDL_Point){x.first, screen->height - 1 - y.first};
}

vtgx_rgb glow(vtgx_rgb rgb, phosphor tube)
{
    static const vtgx_rgb colors[PHOSPHORS] = {
        [PHOSPHOR_GREEN] = {51, 255, 51}, [PHOSPHOR_AMBER] = {255, 176, 0}};
    if (tube == PHOSPHOR_NONE)
        return rgb;
    int light = (299 * rgb.red + 587 * rgb.green + 114 * rgb.blue) / 1000;
    return (vtgx_rgb){(uint8_t)(colors[tube].red * light / 255),
                      (uint8_t)(colors[tube].green * light / 255),
                      (uint8_t)(colors[tube].blue * light / 255)};
}

static uint32_t packed(vtgx_rgb rgb)
{
    return (uint32_t)(rgb.red << 16 | rgb.green << 8 | rgb.blue);
}

/* In a window smaller than the screen ink wins over background, so that no thin line is lost. */
static uint8_t sample(const vtgx_image *screen, span x, span y)
{
    const uint8_t *row = screen->pixels + (size_t)y.first * screen->width + x.first;
    for (int j = 0; j < y.count; j++, row += screen->width)
        for (int i = 0; i < x.count; i++)
            if (row[i])
                return row[i];
    return 0;
}

/* The pixels of `place` that may show something of `part`. */
static SDL_Rect magnified(const vtgx_image *screen, const SDL_Rect *part, const SDL_Rect *place)
{
    int x0 = (int)((int64_t)part->x * place->w / screen->width);
    int y0 = (int)((int64_t)part->y * place->h / screen->height);
    int x1 = (int)((int64_t)(part->x + part->w) * place->w / screen->width);
    int y1 = (int)((int64_t)(part->y + part->h) * place->h / screen->height);
    SDL_Rect wanted = {place->x + x0, place->y + y0, x1 - x0 + 1, y1 - y0 + 1}, inside = {0};
    return SDL_IntersectRect(&wanted, place, &inside) ? inside : (SDL_Rect){0};
}

static void invert_cursor(uint32_t *row, const span *columns, int width, const SDL_Rect *cursor,
                          uint32_t ink)
{
    for (int x = 0; x < width; x++)
        if (columns[x].first >= cursor->x && columns[x].first < cursor->x + cursor->w)
            row[x] ^= ink;
}

SDL_Rect paint_damage(const scene *now, phosphor tube, SDL_Surface *surface, const SDL_Rect *place)
{
    const vtgx_image *screen = now->screen;
    SDL_Rect area = magnified(screen, &now->damage, place);
    span *columns = SDL_malloc(((size_t)area.w + 1) * sizeof *columns);
    if (!columns)
        return (SDL_Rect){0};
    for (int x = 0; x < area.w; x++)
        columns[x] = span_of(area.x + x - place->x, place->w, screen->width);
    uint32_t colors[SDL_arraysize(screen->palette)];
    for (size_t i = 0; i < SDL_arraysize(colors); i++)
        colors[i] = packed(glow(screen->palette[i], tube));

    const uint32_t *above = NULL;
    for (int y = area.y, last = -1; y < area.y + area.h; y++) {
        span rows = span_of(y - place->y, place->h, screen->height);
        uint32_t *row = (uint32_t *)surface->pixels + (size_t)y * (surface->pitch / 4) + area.x;
        if (rows.first == last) {
            SDL_memcpy(row, above, (size_t)area.w * sizeof *row);
            continue;
        }
        for (int x = 0; x < area.w; x++)
            row[x] = colors[sample(screen, columns[x], rows)];
        if (rows.first >= now->cursor.y && rows.first < now->cursor.y + now->cursor.h)
            invert_cursor(row, columns, area.w, &now->cursor,
                          packed(glow((vtgx_rgb){255, 255, 255}, tube)));
        above = row;
        last = rows.first;
    }
    SDL_free(columns);
    return area;
}
