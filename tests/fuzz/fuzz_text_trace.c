/* Text traces, on the EF9365 and VIS3 models. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_model((fuzz_input){data, size}, port_devices);
    return 0;
}
