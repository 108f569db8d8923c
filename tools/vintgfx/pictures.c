/* Draws pictures and SVG files, with the options that they share. */
#include <string.h>
#include <vintgfx/color.h>
#include <vintgfx/svg.h>

#include "drawing.h"

#define MAX_PICTURE_FILE ((size_t)256 << 20)

static int choose_dither(const request *wanted, vtgx_picture_options *options)
{
    static const char *const names[] = {[VTGX_DITHER_DIFFUSION] = "diffusion",
                                        [VTGX_DITHER_ORDERED] = "ordered",
                                        [VTGX_DITHER_NONE] = "none"};
    const char *name = wanted->dither ? wanted->dither : wanted->threshold ? "none" : *names;
    size_t kind = 0;
    while (kind < COUNT(names) && strcmp(name, names[kind]) != 0)
        kind++;
    if (kind == COUNT(names))
        return usage_error("--dither needs diffusion, ordered or none, not '%s'", name);
    if (wanted->threshold && kind != VTGX_DITHER_NONE)
        return usage_error("--threshold goes only with --dither none");
    options->dither = (vtgx_dither)kind;
    options->threshold = (int)wanted->threshold;
    return EXIT_DONE;
}

int choose_picture_options(request *wanted)
{
    vtgx_picture_options *options = &wanted->picture;
    if (wanted->invert && wanted->no_invert)
        return usage_error("--invert and --no-invert cannot both be chosen");
    if (wanted->fit && wanted->fill)
        return usage_error("--fit and --fill cannot both be chosen");
    if (wanted->background && !vtgx_parse_color(wanted->background, &options->background))
        return usage_error("--background needs #RRGGBB, #RGB or a colour's name, not '%s'",
                           wanted->background);
    options->has_background = wanted->background != NULL;
    options->invert = wanted->invert      ? VTGX_INVERSION_ON
                      : wanted->no_invert ? VTGX_INVERSION_OFF
                                          : VTGX_INVERSION_AUTO;
    options->linear = wanted->linear;
    options->fill = wanted->fill;
    options->keep_palette = wanted->keep_palette;
    return choose_dither(wanted, options);
}

void note_unused_picture_options(const drawing *d)
{
    const vtgx_picture_options *o = &d->wanted->picture;
    if (!d->rehearsal &&
        (o->invert || o->dither || o->linear || o->fill || o->keep_palette || o->has_background))
        note("%s: warning: it is neither a picture nor an SVG file, so the options for those do "
             "nothing",
             d->in.name);
}

int draw_picture(drawing *d)
{
    if (d->wanted->page > 1)
        return missing_page(d->in.name, d->wanted->page, 1);
    int status = read_whole(&d->in, MAX_PICTURE_FILE);
    if (status)
        return status;
    vtgx_draw_picture(d->g, d->in.bytes, d->in.size, &d->wanted->picture);
    return check_device(d);
}

/* A drawing's last bytes are a sign that it may be whole, which saves reading it at every pause. */
static bool ends_a_drawing(const input *in)
{
    static const char ending[] = "svg>";
    size_t size = in->size, length = strlen(ending);
    while (size && in->bytes[size - 1] <= ' ')
        size--;
    return size >= length && !memcmp(in->bytes + size - length, ending, length);
}

static int draw_page(drawing *d, const vtgx_svg *svg)
{
    if (vtgx_svg_error(svg))
        return failure("%s: %s", d->in.name, vtgx_svg_error_message(svg));
    if (++d->pages != d->wanted->page && d->wanted->page)
        return EXIT_DONE;
    for (int i = 0; !d->rehearsal && vtgx_svg_warning(svg, i); i++)
        note("%s: warning: %s", d->in.name, vtgx_svg_warning(svg, i));
    if (d->pages > 1 && !d->wanted->page) {
        vtgx_clear(d->g);
        vtgx_release_colors(d->g);
    }
    vtgx_svg_draw(svg, d->g, &d->wanted->picture);
    if (d->live)
        vtgx_flush(d->g);
    return check_device(d);
}

/* Draws the drawings that have arrived whole, and keeps the rest of the bytes. */
static int draw_pages(drawing *d)
{
    input *in = &d->in;
    size_t done = 0, length = 1;
    int status = EXIT_DONE;
    while (!status && length &&
           (!d->pages || vtgx_svg_identify(in->bytes + done, in->size - done) > 0)) {
        vtgx_svg *svg = vtgx_svg_read(in->bytes + done, in->size - done);
        length = vtgx_svg_length(svg);
        if (length || in->ended)
            status = draw_page(d, svg);
        done += length;
        vtgx_svg_free(svg);
    }
    in->size -= done;
    memmove(in->bytes, in->bytes + done, in->size);
    return status;
}

/* gnuplot writes one drawing after another, to a file or to a pipe that stays open. */
int draw_svg(drawing *d)
{
    int status = EXIT_DONE;
    for (bool more = true; more && !status;) {
        more = !d->in.ended;
        if (!more || (d->live && input_pauses(&d->in) && ends_a_drawing(&d->in)))
            status = draw_pages(d);
        if (more && !status)
            status = (d->live ? read_to_pause : read_whole)(&d->in, VTGX_SVG_MAX_BYTES);
    }
    if (!status && d->wanted->page > d->pages)
        return missing_page(d->in.name, d->wanted->page, d->pages);
    return status;
}
