/* What the targets for pictures and SVG files share. */
#include "fuzz.h"

const char *const picture_devices[] = {"svg:size=61x47",
                                       "png:size=61x47",
                                       "png:size=61x47,colors=2",
                                       "png:size=40x24,aspect=5:2,colors=256",
                                       "png:size=3x90,colors=5,background=white",
                                       "png:size=1x1",
                                       "mfa",
                                       "tek4010:kermit",
                                       "tek4014",
                                       "vis3:binary",
                                       NULL};

vtgx_picture_options take_picture_options(fuzz_input *input)
{
    uint8_t bits = take_byte(input);
    return (vtgx_picture_options){.invert = (vtgx_inversion)(bits % 3),
                                  .dither = (vtgx_dither)(bits / 3 % 3),
                                  .threshold = bits % 7 ? 0 : bits,
                                  .linear = bits >> 4 & 1,
                                  .fill = bits >> 5 & 1,
                                  .keep_palette = bits >> 6 & 1,
                                  .has_background = bits >> 7,
                                  .background = {bits, 200, 30}};
}

void check_no_misuse(vtgx *g)
{
    char message[256];
    vtgx_status status = vtgx_error(g);
    require(status != VTGX_ERROR_ARGUMENT && status != VTGX_ERROR_UNSUPPORTED,
            vtgx_error_message(g, message, sizeof message));
    check_error(g);
}

void fuzz_picture(fuzz_input input)
{
    vtgx *g = open_watched(take_name(&input, picture_devices));
    vtgx_picture_options options = take_picture_options(&input);
    int dot = vtgx_get_info(g)->dot;
    uint64_t blank = hash_image(vtgx_get_screen(g));
    vtgx_viewport(g, 0, 0, 60 * dot, 46 * dot);
    vtgx_status status = vtgx_draw_picture(g, input.data, input.size, &options);
    check_no_misuse(g);
    require(!status || hash_image(vtgx_get_screen(g)) == blank, "a refused picture left marks");
    close_watched(g);
}
