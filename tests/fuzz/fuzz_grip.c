/* The GRIP-4 and GRIP-5 models. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_model((fuzz_input){data, size}, grip_devices);
    return 0;
}
