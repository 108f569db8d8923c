/* BASIC: a byte for the device, then the program, which is also what INPUT reads. */
#define _POSIX_C_SOURCE 200809L

#include <vintgfx/basic_run.h>

#include "fuzz.h"

enum {
    MAX_STEPS = 25000, /* enough to clear and flood */
    LONG_STEPS = 520000
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    /* Programs write to the ports themselves, so the models may well warn. */
    fuzz_input input = {data, size};
    vtgx *g = vtgx_open(take_name(&input, quick_devices), NULL);
    FILE *keys = fmemopen((void *)input.data, input.size, "r"), *text = fopen("/dev/null", "w");
    vtgx_interpreter *basic = vtgx_interpreter_new(g);
    require(keys && text && basic && !vtgx_error(g), "setting up");

    vtgx_interpreter_identify(input.data, input.size);
    vtgx_interpreter_input(basic, keys);
    vtgx_interpreter_output(basic, text);
    if (!vtgx_get_model(g))
        vtgx_interpreter_hardcopy(basic, text);
    vtgx_interpreter_step_limit(basic, data[0] == LONG_RUN ? LONG_STEPS : MAX_STEPS);
    vtgx_status status = vtgx_interpreter_run(basic, input.data, input.size);
    require(!status == !*vtgx_interpreter_error_message(basic), "status and message disagree");
    check_line(NULL, vtgx_interpreter_error_message(basic));

    vtgx_interpreter_free(basic);
    fclose(keys);
    fclose(text);
    vtgx_discard(g);
    return 0;
}
