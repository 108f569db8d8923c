/* PNM files. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_picture((fuzz_input){data, size});
    return 0;
}
