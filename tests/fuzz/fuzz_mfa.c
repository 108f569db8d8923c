/* The MFA model. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_model((fuzz_input){data, size}, mfa_devices);
    return 0;
}
