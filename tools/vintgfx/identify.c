/* Tells files apart by their content. */
#include <string.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/svg.h>
#include <vintgfx/tek_reader.h>

#include "input.h"

/* A long comment may hide the root from the first chunk. The reader then says what it found. */
static bool is_svg(const input *in)
{
    int verdict = vtgx_svg_identify(in->bytes, in->size);
    return verdict > 0 || (verdict < 0 && memchr(in->bytes, '<', in->size));
}

static int refuse_drawing(const input *in)
{
    static const char *const names[] = {[VTGX_PICTURE_PNG] = "a PNG image",
                                        [VTGX_PICTURE_JPEG] = "a JPEG image",
                                        [VTGX_PICTURE_PNM] = "a PNM image"};
    const char *name = names[vtgx_picture_identify(in->bytes, in->size)];
    if (!name && vtgx_svg_identify(in->bytes, in->size) > 0)
        name = "an SVG drawing";
    return name ? failure("%s is %s; use 'vintgfx draw'", in->name, name) : EXIT_DONE;
}

/*
 * Damage is found before anything is sent, where the first chunk is the whole file or a fair sample
 * of it. Only its warnings are of interest, so the reader is given no device.
 */
static int refuse_damage(const input *in)
{
    vtgx_tek_reader *reader = vtgx_tek_reader_open(NULL);
    int status = EXIT_DONE;
    vtgx_tek_reader_feed(reader, in->bytes, in->size);
    if (vtgx_tek_reader_finish(reader) == VTGX_ERROR_FORMAT)
        status = failure("%s: %s; --force reads it anyway", in->name,
                         vtgx_tek_reader_error_message(reader));
    vtgx_tek_reader_close(reader);
    return status;
}

static int refuse_unless_tektronix(const input *in)
{
    switch (vtgx_tek_identify(in->bytes, in->size)) {
    case VTGX_TEK_40XX:
        return refuse_damage(in);
    case VTGX_TEK_41XX:
        return failure("%s is in the language of the Tektronix 41xx (4105 and later); vintgfx "
                       "reads that of the 4010 and 4014, such as gnuplot's tek40xx",
                       in->name);
    case VTGX_TEK_SIXEL:
        return refuse_sixel(in);
    default:
        return failure(
            "%s is not a Tektronix file, a PNG, JPEG, PNM or SVG file, or a BASIC program",
            in->name);
    }
}

int identify_drawing(const input *in, input_kind *kind)
{
    *kind = is_svg(in) ? INPUT_SVG : INPUT_PICTURE;
    if (*kind == INPUT_SVG || vtgx_picture_identify(in->bytes, in->size))
        return EXIT_DONE;
    if (refuse_foreign(in))
        return EXIT_FAILED;
    if (vtgx_trace_identify(in->bytes, in->size, NULL, 0))
        return failure("%s is a port trace; use 'vintgfx render'", in->name);
    *kind = INPUT_BASIC;
    if (vtgx_interpreter_identify(in->bytes, in->size) != VTGX_PROGRAM_NONE)
        return EXIT_DONE;
    *kind = INPUT_TEKTRONIX;
    return refuse_unless_tektronix(in);
}

/* Until the first vector, the bytes could still turn out to be text or another language. */
bool can_be_drawn_as_it_comes(const input *in)
{
    return vtgx_svg_identify(in->bytes, in->size) > 0 ||
           (memchr(in->bytes, '\x1D', in->size) &&
            vtgx_tek_identify(in->bytes, in->size) == VTGX_TEK_40XX);
}

int identify_stream(const input *in, const vtgx_device *device)
{
    char traced[MESSAGE_SIZE];
    if (refuse_drawing(in) || refuse_foreign(in))
        return EXIT_FAILED;
    bool is_trace = vtgx_trace_identify(in->bytes, in->size, traced, sizeof traced);
    if (device->output == VTGX_OUTPUT_BYTES && is_trace && *traced)
        return failure("%s is a port trace for %s, not a stream for %s", in->name, traced,
                       device->name);
    if (device->output == VTGX_OUTPUT_PORTS && !is_trace && memchr(in->bytes, '\x1D', in->size) &&
        vtgx_tek_identify(in->bytes, in->size) == VTGX_TEK_40XX)
        return failure("%s is a terminal's stream, not a port trace; 'vintgfx draw' draws a "
                       "Tektronix file on %s",
                       in->name, device->name);
    return EXIT_DONE;
}
