/*
 * The drawing API on every device and filter: a byte for the device, then calls. Where the manual
 * promises the picture of another device, that twin gets the same calls.
 */
#include <stdio.h>
#include <string.h>

#include "fuzz.h"

enum {
    MAX_CALLS = 16
};

/* Gives false if the device has none. */
static bool name_twin(const char *device, const vtgx_info *info, char *name, size_t size)
{
    const char *reorder = strstr(device, "reorder");
    bool like_png = strstr(device, "exact") || strstr(device, "buffered");
    if (reorder)
        snprintf(name, size, "%.*s", (int)(reorder - device - 1), device);
    else
        snprintf(name, size, "png:size=%dx%d,memory=%dx%d,aspect=%d:%d,colors=%d,pages=%d",
                 info->width, info->height, info->memory_width, info->memory_height, info->aspect_x,
                 info->aspect_y, info->colors, info->pages);
    return reorder || (like_png && strncmp(device, "tek", 3) != 0);
}

static void compare(const char *device, const vtgx_image *got, const vtgx_image *wanted)
{
    require(got->width == wanted->width && got->height == wanted->height, "twins differ in size");
    size_t area = (size_t)got->width * (size_t)got->height, at = 0;
    if (!memcmp(got->pixels, wanted->pixels, area))
        return;
    while (got->pixels[at] == wanted->pixels[at])
        at++;
    fprintf(stderr, "%s: (%d, %d) is %d, not %d\n", device, (int)at % got->width,
            got->height - 1 - (int)at / got->width, got->pixels[at], wanted->pixels[at]);
    require(false, "the picture is not that of the twin");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    const char *device = take_name(&input, drawing_devices);
    char twin_name[256];
    vtgx *g = open_watched(device);
    bool alike = name_twin(device, vtgx_get_info(g), twin_name, sizeof twin_name);
    vtgx *twin = alike ? open_watched(twin_name) : NULL;
    bool same_board = alike && !strcmp(vtgx_get_info(g)->name, vtgx_get_info(twin)->name);

    for (int i = 0; i < MAX_CALLS && input.size; i++) {
        fuzz_input again = input;
        call_result result = take_call(&input, g);
        alike = alike && (same_board || !result.depends_on_board) &&
                take_call(&again, twin).status == result.status;
    }
    if (alike)
        compare(device, vtgx_get_screen(g), vtgx_get_screen(twin));
    if (twin)
        close_watched(twin);
    close_watched(g);
    return 0;
}
