/* Feeds a model. Its result must not depend on the size of the chunks, nor on who is listening. */
#include <string.h>

#include "fuzz.h"
#include "host/trace/trace.h"

const char *const tek_devices[] = {"tek4010", "tek4014", "tek4010:kermit", "tek4014:xterm", NULL};
const char *const grip_devices[] = {"grip4",
                                    "grip5",
                                    "grip4:interlace",
                                    "grip5:tall",
                                    "grip4:color,blink",
                                    "grip5:color",
                                    "grip5:color,cards=2,interlace,tall",
                                    NULL};
const char *const mfa_devices[] = {"mfa", NULL};
const char *const port_devices[] = {"crt3",
                                    "gdp64:hs",
                                    "vis3",
                                    "cbm-a",
                                    "vis3:dma,flash",
                                    "cbm-b:layout=manual",
                                    "vis3:memory=256k,slave",
                                    NULL};

enum {
    CHUNK = 0x07,   /* bytes at a time in the second pass */
    TWICE = 0x18,   /* with both bits set there is a second pass */
    PICTURE = 0x60, /* with both bits set the picture is made, which is slow */
    PAGE_ONE = 0x80
};

typedef struct outcome {
    uint64_t status, warnings, pages, picture;
} outcome;

static outcome run(const char *device, fuzz_input stream, uint8_t switches, size_t chunk)
{
    outcome result = {0};
    vtgx_model *model = vtgx_model_open(device);
    require(!vtgx_model_error(model), device);
    vtgx_model_on_warning(model, check_line, NULL);
    if (chunk < stream.size)
        vtgx_model_on_listing(model, check_line, NULL);
    vtgx_model_select_page(model, (switches & PAGE_ONE) != 0);
    vtgx_model_point_at(model, switches * 3, switches, 'k');
    for (size_t at = 0; at < stream.size; at += chunk)
        vtgx_model_feed(model, stream.data + at,
                        chunk < stream.size - at ? chunk : stream.size - at);
    if ((switches & PICTURE) == PICTURE && !vtgx_model_finish(model))
        result.picture = hash_image(vtgx_model_get_page(model));

    result.status = vtgx_model_error(model);
    require(!result.status == !*vtgx_model_error_message(model), "status and message disagree");
    check_line(NULL, vtgx_model_error_message(model));
    if (!result.status) {
        const vtgx_stats *stats = vtgx_model_get_stats(model);
        require(stats->seconds >= 0, "time runs backwards");
        result.warnings = stats->warnings;
        result.pages = (uint64_t)stats->pages;
    }
    vtgx_model_close(model);
    return result;
}

void fuzz_model(fuzz_input input, const char *const *devices)
{
    const char *device = take_name(&input, devices);
    uint8_t switches = take_byte(&input);
    char named[VTGI_TRACE_DEVICE_SIZE];
    if (vtgx_trace_identify(input.data, input.size, named, sizeof named))
        vtgx_model_close(vtgx_model_open(named));
    outcome whole = run(device, input, switches, input.size);
    if ((switches & TWICE) == TWICE) {
        outcome chunked = run(device, input, switches, (switches & CHUNK) + 1U);
        require(!memcmp(&whole, &chunked, sizeof whole), "the chunks change the result");
    }
}
