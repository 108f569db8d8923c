#include <stdio.h>
#include <stdlib.h>

#include "fuzz.h"

void require(bool condition, const char *what)
{
    if (condition)
        return;
    fprintf(stderr, "ERROR: failed check: %s\n", what);
    abort();
}

void check_line(void *user, const char *line)
{
    (void)user;
    for (const char *at = line; *at; at++)
        require((uint8_t)*at >= ' ' && *at != '\x7F', "a control code in a message");
}

__attribute__((no_sanitize("address", "undefined"))) uint64_t hash_image(const vtgx_image *image)
{
    if (!image)
        return 0;
    uint64_t hash = 1;
    uint8_t highest = 0;
    size_t area = (size_t)image->width * (size_t)image->height;
    for (size_t i = 0; i < area; i++) {
        hash = hash * 33 + image->pixels[i];
        highest = image->pixels[i] > highest ? image->pixels[i] : highest;
    }
    require(highest < image->colors, "a pixel beyond the palette");
    return hash;
}

static void refuse_warning(void *user, const char *line)
{
    fprintf(stderr, "%s: the model warns of its own driver\n", (const char *)user);
    require(false, line);
}

vtgx *open_watched(const char *device)
{
    vtgx *g = vtgx_open(device, NULL);
    require(!vtgx_error(g), device);
    vtgx_model *model = vtgx_get_model(g);
    if (model) {
        require(!vtgx_model_get_stats(model)->warnings, "the model warns of the init function");
        vtgx_model_on_warning(model, refuse_warning, (void *)device);
    }
    return g;
}

void check_error(vtgx *g)
{
    char message[256];
    vtgx_status status = vtgx_error(g);
    if (!status)
        return;
    require(*vtgx_error_message(g, message, sizeof message), "an error without a message");
    require(status != VTGX_ERROR_TIMEOUT && status != VTGX_ERROR_IO && status != VTGX_ERROR_MEMORY,
            message);
    vtgx_clear_error(g);
}

void close_watched(vtgx *g)
{
    vtgx_flush(g);
    check_error(g);
    /* Closing a png would only compress it, which takes longer than all the rest. */
    if (vtgx_get_model(g)) {
        vtgx_finish(g);
        check_error(g);
    }
    vtgx_discard(g);
}
