/* Files that vintgfx knows but does not read, each with a command that makes it readable. */
#include <string.h>

#include "input.h"

#define SIGNATURE(offset, bytes) offset, bytes, sizeof(bytes) - 1

typedef struct format {
    size_t offset;
    const char *signature;
    size_t size;
    const char *name;
    const char *before, *after; /* the command, round the file's name */
} format;

#define IMAGE "convert", "out.png"
#define POSTSCRIPT "ps2pdf -dEPSCrop", "- | pdftocairo -svg - out.svg"
#define HPGL "hp2xx -m svg -f out.svg", ""
#define METAFILE "plot -T svg", ">out.svg"
#define INKSCAPE "inkscape -o out.svg", ""

static const format formats[] = {
    {SIGNATURE(0, "GIF87a"), "a GIF image", IMAGE},
    {SIGNATURE(0, "GIF89a"), "a GIF image", IMAGE},
    {SIGNATURE(0, "II*\0"), "a TIFF image", IMAGE},
    {SIGNATURE(0, "MM\0*"), "a TIFF image", IMAGE},
    {SIGNATURE(8, "WEBPVP8"), "a WebP image", "dwebp", "-o out.png"},
    {SIGNATURE(4, "ftyphei"), "a HEIC image", "heif-convert", "out.png"},
    {SIGNATURE(4, "ftypmif1"), "a HEIF image", "heif-convert", "out.png"},
    {SIGNATURE(4, "ftypavi"), "an AVIF image", "avifdec", "out.png"},
    {SIGNATURE(4, "jP  \r\n"), "a JPEG 2000 image", IMAGE},
    {SIGNATURE(4, "JXL \r\n"), "a JPEG XL image", "djxl", "out.png"},
    {SIGNATURE(0, "\xFF\x0A"), "a JPEG XL image", "djxl", "out.png"},
    {SIGNATURE(0, "8BPS\0"), "a Photoshop image", IMAGE},
    {SIGNATURE(0, "gimp xcf"), "a GIMP image", IMAGE},
    {SIGNATURE(0, "/* XPM */"), "an XPM image", IMAGE},
    {SIGNATURE(0, "\x0A\x05\x01"), "a PCX image", IMAGE},
    {SIGNATURE(8, "ILBM"), "an IFF image", "ilbmtoppm", ">out.ppm"},
    {SIGNATURE(0, "%PDF-"), "a PDF document", "pdftocairo -svg -f 1 -l 1", "out.svg"},
    {SIGNATURE(0, "%!"), "a PostScript document", POSTSCRIPT},
    {SIGNATURE(0, "\xC5\xD0\xD3\xC6"), "a PostScript document", POSTSCRIPT},
    {SIGNATURE(0, "IN;"), "an HP-GL plot", HPGL},
    {SIGNATURE(0, "BP;"), "an HP-GL plot", HPGL},
    {SIGNATURE(0, "DF;"), "an HP-GL plot", HPGL},
    {SIGNATURE(0, "\033.Y"), "an HP-GL plot", HPGL},
    {SIGNATURE(0, "\033.("), "an HP-GL plot", HPGL},
    {SIGNATURE(0, "#PLOT "), "a GNU plot metafile", METAFILE},
    {SIGNATURE(0, "\xD7\xCD\xC6\x9A"), "a Windows metafile", INKSCAPE},
    {SIGNATURE(40, " EMF\0\0\1\0"), "a Windows metafile", INKSCAPE},
    {SIGNATURE(0, "#FIG "), "an xfig drawing", "fig2dev -L svg", "out.svg"},
    {SIGNATURE(0, "\x1F\x8B\x08"), "compressed with gzip", "gzip -dc", ">out"},
    {SIGNATURE(0, "\xFD\x37zXZ"), "compressed with xz", "xz -dc", ">out"},
    {SIGNATURE(4, "1AY&SY"), "compressed with bzip2", "bzip2 -dc", ">out"},
    {SIGNATURE(0, "PK\x03\x04"), "a ZIP archive", "unzip", ""},
};

static bool matches(const input *in, const format *known)
{
    return in->size >= known->offset + known->size &&
           !memcmp(in->bytes + known->offset, known->signature, known->size);
}

/* A name that the shell would take apart is not put into a command that may be pasted. */
static int refuse(const input *in, const format *known)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._/-";
    bool is_plain = !in->name[strspn(in->name, plain)] && in->name[0] != '-';
    return failure(
        "%s is %s; %s it: %s %s%s%s", in->name, known->name,
        strstr(known->after, "out.") || strstr(known->before, "out.") ? "convert" : "unpack",
        known->before, is_plain ? in->name : "FILE", *known->after ? " " : "", known->after);
}

int refuse_sixel(const input *in)
{
    return refuse(in, &(format){0, NULL, 0, "a sixel image", "sixel2png -i", "-o out.png"});
}

int refuse_foreign(const input *in)
{
    /* Two letters alone could begin any text, so the header's reserved zeros must follow. */
    static const format bmp = {SIGNATURE(0, "BM"), "a BMP image", IMAGE};
    static const format bmp_zeros = {SIGNATURE(6, "\0\0\0\0")}, program = {SIGNATURE(0, "\177ELF")};
    for (size_t i = 0; i < COUNT(formats); i++)
        if (matches(in, &formats[i]))
            return refuse(in, &formats[i]);
    if (matches(in, &program))
        return failure("%s is an executable program; name the file that it writes", in->name);
    return matches(in, &bmp) && matches(in, &bmp_zeros) ? refuse(in, &bmp) : EXIT_DONE;
}
