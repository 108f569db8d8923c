/* Device names. One that opens must be able to draw, and a model must read its output. */
#define _POSIX_C_SOURCE 200112L

#include <stdlib.h>
#include <string.h>

#include "fuzz.h"

/* Beyond this, time goes into clearing memory. */
#define MAX_DRAWN_PIXELS (1L << 20)

static void play_back(vtgx *g, const char *name)
{
    size_t size;
    require(!vtgx_finish(g), "a device that opened cannot draw");
    const uint8_t *output = vtgx_get_output(g, &size);
    vtgx_model *model = vtgx_model_open(name);
    require(!vtgx_model_feed(model, output, size), vtgx_model_error_message(model));
    require(!vtgx_model_get_stats(model)->warnings, "the model warns of its own driver");
    vtgx_model_close(model);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char message[512], *name = take_copy(&(fuzz_input){data, size}, size + 1);
    setenv("VINTGFX_WINDOW", "/dev/null", 1); /* no window must open and wait for a key */
    vtgx *g = vtgx_open(name, NULL);
    const vtgx_info *info = vtgx_get_info(g);
    if (vtgx_error(g)) {
        require(*vtgx_error_message(g, message, sizeof message), "an error without a message");
        check_line(NULL, message);
        vtgx_model_close(vtgx_model_open(name));
    } else if (vtgx_get_model(g)) {
        vtgx_line(g, 0, 0, 9, 5);
        play_back(g, name);
    } else if ((long)info->memory_width * info->memory_height <= MAX_DRAWN_PIXELS) {
        vtgx_circle(g, 9, 9, 5);
        require(!vtgx_flush(g), "a device that opened cannot draw");
    }
    vtgx_discard(g);
    free(name);
    return 0;
}
