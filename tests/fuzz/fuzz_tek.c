/* The Tektronix reader if the first byte is odd, else the model. */
#include <vintgfx/tek_reader.h>

#include "fuzz.h"

static void fuzz_reader(fuzz_input input)
{
    vtgx *g = open_watched(take_name(&input, quick_devices));
    uint8_t switches = take_byte(&input);
    size_t half = input.size * switches / 256;
    vtgx_tek_identify(input.data, input.size);

    vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
    vtgx_tek_reader_on_warning(reader, check_line, NULL);
    vtgx_tek_reader_select_page(reader, switches % 3);
    vtgx_tek_reader_feed(reader, input.data, half);
    vtgx_tek_reader_feed(reader, input.data + half, input.size - half);
    vtgx_status status = vtgx_tek_reader_finish(reader);
    const char *message = vtgx_tek_reader_error_message(reader);
    require(!status == !*message, "status and message disagree");
    check_line(NULL, message);
    require(!vtgx_error(g), message);
    vtgx_tek_reader_close(reader);
    close_watched(g);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    if (take_byte(&input) & 1)
        fuzz_reader(input);
    else
        fuzz_model(input, tek_devices);
    return 0;
}
