/* A byte for the device, a byte of options, then an SVG file. */
#include <vintgfx/svg.h>

#include "fuzz.h"

/* Whatever the input, the device `svg` must write a file that can be read again. */
static void read_back(vtgx *g)
{
    size_t size;
    if (vtgx_finish(g) != VTGX_OK)
        return;
    const uint8_t *written = vtgx_get_output(g, &size);
    vtgx_svg *svg = vtgx_svg_read(written, size);
    require(vtgx_svg_error(svg) != VTGX_ERROR_FORMAT, vtgx_svg_error_message(svg));
    vtgx_svg_free(svg);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    const char *device = take_name(&input, picture_devices);
    vtgx_picture_options options = take_picture_options(&input);
    vtgx_svg_identify(input.data, input.size);

    vtgx_svg *svg = vtgx_svg_read(input.data, input.size);
    require(!vtgx_svg_error(svg) == !*vtgx_svg_error_message(svg), "status and message disagree");
    check_line(NULL, vtgx_svg_error_message(svg));
    for (int i = 0; vtgx_svg_warning(svg, i); i++)
        check_line(NULL, vtgx_svg_warning(svg, i));
    if (!vtgx_svg_error(svg)) {
        vtgx *g = open_watched(device);
        vtgx_svg_draw(svg, g, &options);
        check_no_misuse(g);
        if (device == picture_devices[0])
            read_back(g);
        close_watched(g);
    }
    vtgx_svg_free(svg);
    return 0;
}
