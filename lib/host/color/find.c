/* Finds or makes a palette entry for a colour, without recolouring what is drawn. */
#include <limits.h>
#include <stdbool.h>
#include <string.h>
#include <vintgfx/color.h>
#include <vintgfx/state.h>

#include "core/context/host_state.h"

enum {
    MOST_COLORS = 256,
    NOT_FOUND = -1,
    BACKGROUND_DISTANCE = 9 * 16 * 16 /* 16 levels in each channel */
};

/* Squared, and weighted roughly as the eye does. */
static int distance(const vtgx_rgb *a, const vtgx_rgb *b)
{
    int red = a->red - b->red, green = a->green - b->green, blue = a->blue - b->blue;
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

static vtgx_rgb entry(vtgx *g, int index)
{
    vtgx_rgb rgb;
    vtgx_get_palette(g, index, &rgb);
    return rgb;
}

/* Inverting can have made the exclusive or of any entries that are in use. */
static void add_inverted(uint8_t *used)
{
    uint8_t reachable[MOST_COLORS] = {1};
    for (int index = 1; index < MOST_COLORS; index++) {
        if (!used[index] || reachable[index])
            continue;
        for (int other = 0; other < MOST_COLORS; other++)
            reachable[other ^ index] |= reachable[other];
    }
    memcpy(used, reachable, sizeof reachable);
}

static void list_used(const vtgx *g, uint8_t *used)
{
    const struct vtgi_host *host = g->core.host;
    if (!host) {
        memset(used, 1, MOST_COLORS);
        return;
    }
    memcpy(used, host->color_used, MOST_COLORS);
    used[0] = used[1] = used[vtgx_get_color(g)] = 1;
    if (host->inverted)
        add_inverted(used);
}

int vtgx_color_in_use(const vtgx *g, int index)
{
    uint8_t used[MOST_COLORS];
    list_used(g, used);
    return index >= 0 && index < g->info.colors && used[index];
}

void vtgx_release_colors(vtgx *g)
{
    struct vtgi_host *host = g->core.host;
    if (!host)
        return;
    memset(host->color_used, 0, sizeof host->color_used);
    memset(host->found, 0, sizeof host->found);
    host->color_used[vtgx_get_color(g)] = 1;
    host->inverted = vtgx_get_mode(g) == VTGX_MODE_INVERT;
}

static int nearest_ink(vtgx *g, const vtgx_rgb *wanted, int *least)
{
    int nearest = 1;
    *least = INT_MAX;
    for (int index = 1; index < g->info.colors && *least; index++) {
        vtgx_rgb rgb = entry(g, index);
        if (distance(&rgb, wanted) < *least) {
            *least = distance(&rgb, wanted);
            nearest = index;
        }
    }
    return nearest;
}

/* Entries are taken from the top, so that the low ones keep their well-known colours longest. */
static int set_free_entry(vtgx *g, const vtgx_rgb *wanted)
{
    uint8_t used[MOST_COLORS];
    int index = g->info.colors - 1, error;
    list_used(g, used);
    while (index && used[index])
        index--;
    if (!index || vtgx_support(g, VTGX_FEATURE_PALETTE) == VTGX_ABSENT)
        return NOT_FOUND;
    vtgx_rgb before = entry(g, index), background = entry(g, 0);
    vtgx_palette(g, index, wanted->red, wanted->green, wanted->blue);

    /* A coarse palette may round the colour to one that is there already. */
    vtgx_rgb shown = entry(g, index);
    int found = distance(&shown, &background) ? nearest_ink(g, &shown, &error) : NOT_FOUND;
    if (found != index) {
        vtgx_palette(g, index, before.red, before.green, before.blue);
        g->core.host->color_used[index] = 0;
    }
    return found;
}

static int choose_entry(vtgx *g, const vtgx_rgb *wanted)
{
    vtgx_rgb background = entry(g, 0);
    int from_background = distance(&background, wanted), error;
    if (!from_background)
        return 0;
    int nearest = nearest_ink(g, wanted, &error);
    int made = error ? set_free_entry(g, wanted) : nearest;
    if (made != NOT_FOUND)
        return made;
    return from_background < error && from_background <= BACKGROUND_DISTANCE ? 0 : nearest;
}

int vtgx_find_color(vtgx *g, int red, int green, int blue)
{
    if ((unsigned)(red | green | blue) > 255) {
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "colour level not in 0-255");
        return vtgx_get_color(g);
    }
    vtgx_rgb wanted = {(uint8_t)red, (uint8_t)green, (uint8_t)blue};
    if (!g->core.host)
        return choose_entry(g, &wanted);

    vtgi_found_color *found =
        &g->core.host->found[(red * 67 + green * 29 + blue * 7) % VTGI_REMEMBERED_COLORS];
    vtgx_rgb shown = entry(g, found->index);
    if (!found->valid || distance(&found->wanted, &wanted) || distance(&found->shown, &shown)) {
        int index = choose_entry(g, &wanted);
        *found = (vtgi_found_color){wanted, entry(g, index), (uint8_t)index, true};
    }
    VTGI_USE_COLOR(g, found->index);
    return found->index;
}

void vtgx_color_rgb(vtgx *g, int red, int green, int blue)
{
    vtgx_color(g, vtgx_find_color(g, red, green, blue));
}
