/* Tells files apart by their content. */
#include <string.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/tek_reader.h>

#include "input.h"

#define SIGNATURE(offset, bytes) offset, bytes, sizeof(bytes) - 1

typedef struct format {
    size_t offset;
    const char *signature;
    size_t size;
    const char *name, *advice;
} format;

static const char convert[] = "convert it to PNG";
static const char unpack[] = "unpack it";

static const format png = {SIGNATURE(0, "\x89PNG"), "a PNG image", "use 'vintgfx draw'"};

static const format foreign_formats[] = {
    {SIGNATURE(0, "\xFF\xD8\xFF"), "a JPEG image", convert},
    {SIGNATURE(0, "GIF87a"), "a GIF image", convert},
    {SIGNATURE(0, "GIF89a"), "a GIF image", convert},
    {SIGNATURE(0, "II*\0"), "a TIFF image", convert},
    {SIGNATURE(0, "MM\0*"), "a TIFF image", convert},
    {SIGNATURE(8, "WEBPVP8"), "a WebP image", convert},
    {SIGNATURE(0, "%PDF-"), "a PDF document", convert},
    {SIGNATURE(0, "%!PS"), "a PostScript document", convert},
    {SIGNATURE(0, "IN;"), "an HP-GL plot", convert},
    {SIGNATURE(0, "<svg"), "an SVG image", convert},
    {SIGNATURE(0, "<?xml"), "an XML or SVG document", convert},
    {SIGNATURE(0, "\x1F\x8B\x08"), "compressed with gzip", unpack},
    {SIGNATURE(0, "\xFD\x37zXZ"), "compressed with xz", unpack},
    {SIGNATURE(4, "1AY&SY"), "compressed with bzip2", unpack},
    {SIGNATURE(0, "PK\x03\x04"), "a ZIP archive", unpack},
    {SIGNATURE(0, "\177ELF"), "an executable program", "name the file that it writes"},
};

static bool matches(const input *in, const format *known)
{
    return in->size >= known->offset + known->size &&
           !memcmp(in->bytes + known->offset, known->signature, known->size);
}

static int refuse(const input *in, const format *known)
{
    return failure("%s is %s; %s", in->name, known->name, known->advice);
}

static int refuse_foreign(const input *in)
{
    /* Two letters alone could begin any text, so the header's reserved zeros must follow. */
    static const format bmp = {SIGNATURE(0, "BM"), "a BMP image", convert};
    static const format bmp_zeros = {SIGNATURE(6, "\0\0\0\0"), NULL, NULL};
    for (size_t i = 0; i < sizeof foreign_formats / sizeof *foreign_formats; i++)
        if (matches(in, &foreign_formats[i]))
            return refuse(in, &foreign_formats[i]);
    return matches(in, &bmp) && matches(in, &bmp_zeros) ? refuse(in, &bmp) : EXIT_DONE;
}

static int refuse_unless_tektronix(const input *in)
{
    switch (vtgx_tek_identify(in->bytes, in->size)) {
    case VTGX_TEK_40XX:
        return EXIT_DONE;
    case VTGX_TEK_41XX:
        return failure("%s is in the language of the Tektronix 41xx (4105 and later); vintgfx "
                       "reads that of the 4010 and 4014, such as gnuplot's tek40xx",
                       in->name);
    case VTGX_TEK_SIXEL:
        return failure("%s is a sixel image; %s", in->name, convert);
    default:
        return failure("%s is not a Tektronix file, a PNG or a BASIC program", in->name);
    }
}

int identify_drawing(const input *in, input_kind *kind)
{
    *kind = INPUT_PNG;
    if (matches(in, &png))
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
    return memchr(in->bytes, '\x1D', in->size) &&
           vtgx_tek_identify(in->bytes, in->size) == VTGX_TEK_40XX;
}

int identify_stream(const input *in, const vtgx_device *device)
{
    char traced[MESSAGE_SIZE];
    if (matches(in, &png))
        return refuse(in, &png);
    if (refuse_foreign(in))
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
