/*
 * usage: owned DEVICE OUT.png    The program owns the context and the driver's state, between
 * guards that show whether the library keeps to the sizes that 1.0.0 gave them. The device `own` is
 * a driver of the program's, whose table ends where that of 1.0.0 did.
 */
#include <string.h>
#include <vintgfx/cbm.h>
#include <vintgfx/crt3.h>
#include <vintgfx/driver.h>
#include <vintgfx/grip.h>
#include <vintgfx/host.h>
#include <vintgfx/mfa.h>
#include <vintgfx/tek.h>
#include <vintgfx/vis3.h>

#include "scene.h"

#define GUARD 0xA5

static union {
    unsigned char bytes[8192];
    vtgx context;
    vtgx_driver driver;
} context, board, table;

static int is_guarded(const unsigned char *bytes, size_t used)
{
    while (used < sizeof context.bytes && bytes[used] == GUARD)
        used++;
    return used == sizeof context.bytes;
}

static void clear(vtgx *g)
{
    memset(((vtgx_image *)g->board)->pixels, 0, (size_t)g->info.width * g->info.height);
}

static void point(vtgx *g, int x, int y)
{
    ((vtgx_image *)g->board)->pixels[(g->info.height - 1 - y) * g->info.width + x] = g->color;
}

static int draw_with_own_driver(vtgx *g, const char *path)
{
    static const vtgx_info info = {"own", 200, 150, 200, 150, 1, 1, 2, 1, 1, VTGX_TRAIT_RASTER};
    vtgx_image *image = vtgx_image_new(info.width, info.height, info.colors);

    memset(&table.driver, 0, sizeof table.driver);
    table.driver.version = VTGX_DRIVER_VERSION;
    table.driver.clear = clear;
    table.driver.point = point;
    vtgx_init(g, &table.driver, &info, image, NULL);
    draw_scene(g);
    return vtgx_close(g) || vtgx_image_save(image, path);
}

/* Returns the size of the driver's state. */
static size_t start(vtgx *g, const char *device, vtgx_link *link)
{
    void *state = board.bytes;

    if (!strcmp(device, "crt3")) {
        vtgx_crt3_init(g, state, link, VTGX_CRT3_BASE, 0);
        return sizeof(vtgx_crt3);
    }
    if (!strcmp(device, "cbm-b")) {
        vtgx_cbm_b_init(g, state, link, 0);
        return sizeof(vtgx_cbm);
    }
    if (!strcmp(device, "vis3")) {
        vtgx_vis3_init(g, state, link, VTGX_VIS3_BASE, 0);
        return sizeof(vtgx_vis3);
    }
    if (!strcmp(device, "grip4")) {
        vtgx_grip4_init(g, state, link, 0);
        return sizeof(vtgx_grip);
    }
    if (!strcmp(device, "mfa")) {
        static vtgx_mfa_cells cells;
        vtgx_mfa_init(g, state, link, &cells, VTGX_MFA_BAUD, 0);
        return sizeof(vtgx_mfa);
    }
    vtgx_tek4010_init(g, state, link, 9600, 0);
    return sizeof(vtgx_tek);
}

int main(int count, char **arguments)
{
    vtgx *g = &context.context;

    memset(&context, GUARD, sizeof context);
    memset(&board, GUARD, sizeof board);
    memset(&table, GUARD, sizeof table);
    if (count != 3 || !strcmp(arguments[1], "own"))
        return count != 3 || draw_with_own_driver(g, arguments[2]);

    vtgx_model *model = vtgx_model_open(arguments[1]);
    size_t used = start(g, arguments[1], vtgx_model_get_link(model));
    draw_scene(g);
    return vtgx_close(g) || vtgx_image_save(vtgx_model_get_screen(model), arguments[2]) ||
           !is_guarded(context.bytes, sizeof *g) || !is_guarded(board.bytes, used);
}
