/* The drawing API on every device and filter: a byte for the device, then calls. */
#include "fuzz.h"

enum {
    MAX_CALLS = 16
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    vtgx *g = open_watched(take_name(&input, drawing_devices));
    for (int i = 0; i < MAX_CALLS && input.size; i++)
        take_call(&input, g);
    close_watched(g);
    return 0;
}
