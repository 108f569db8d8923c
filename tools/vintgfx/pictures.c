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

static int read_only_page(drawing *d, size_t limit)
{
    if (d->wanted->page > 1)
        return missing_page(d->in.name, d->wanted->page, 1);
    return read_whole(&d->in, limit);
}

int draw_picture(drawing *d)
{
    int status = read_only_page(d, MAX_PICTURE_FILE);
    if (status)
        return status;
    vtgx_draw_picture(d->g, d->in.bytes, d->in.size, &d->wanted->picture);
    return check_device(d);
}

int draw_svg(drawing *d)
{
    int status = read_only_page(d, VTGX_SVG_MAX_BYTES);
    if (status)
        return status;
    vtgx_svg *svg = vtgx_svg_read(d->in.bytes, d->in.size);
    if (vtgx_svg_error(svg)) {
        status = failure("%s: %s", d->in.name, vtgx_svg_error_message(svg));
    } else {
        for (int i = 0; !d->rehearsal && vtgx_svg_warning(svg, i); i++)
            note("%s: warning: %s", d->in.name, vtgx_svg_warning(svg, i));
        vtgx_svg_draw(svg, d->g, &d->wanted->picture);
        status = check_device(d);
    }
    vtgx_svg_free(svg);
    return status;
}
