/* Binary traces. The header and end mark are supplied if missing, so that the chips get work. */
#include <stdlib.h>
#include <string.h>

#include "fuzz.h"

enum {
    CHOICES = 2 /* the bytes that fuzz_model() takes before the stream */
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char magic[] = "\x89VGT\x01";
    fuzz_input input = {data, size};
    if (size <= CHOICES || data[CHOICES] == (uint8_t)magic[0]) {
        fuzz_model(input, port_devices);
        return 0;
    }
    const char *device = take_name(&input, port_devices);
    size_t header = strlen(magic) + strlen(device) + 1, total = size + header + 1;
    uint8_t *trace = malloc(total);
    require(trace, "out of memory");
    memcpy(trace, data, CHOICES);
    memcpy(trace + CHOICES, magic, sizeof magic);
    memcpy(trace + CHOICES + strlen(magic), device, strlen(device) + 1);
    memcpy(trace + CHOICES + header, data + CHOICES, size - CHOICES);
    trace[total - 1] = 0xFF;
    fuzz_model((fuzz_input){trace, total}, port_devices);
    free(trace);
    return 0;
}
