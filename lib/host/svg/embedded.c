/* Pictures that the file holds as base64. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/image.h>

#include "host/image/source.h"
#include "host/svg/canvas.h"

enum {
    SIGNATURE_SIZE = 16
};

/* Returns the number of bytes, at most `room`. Blanks and padding are passed over. */
static size_t decode(const char *text, uint8_t *bytes, size_t room)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t count = 0;
    unsigned bits = 0, held = 0;
    for (; *text && count < room; text++) {
        const char *digit = strchr(digits, *text);
        if (!digit)
            continue;
        bits = (bits << 6 | (unsigned)(digit - digits)) & 0xFFFF;
        held += 6;
        if (held >= 8) {
            held -= 8;
            bytes[count++] = (uint8_t)(bits >> held);
        }
    }
    return count;
}

bool vtgi_svg_is_picture(const char *base64)
{
    uint8_t start[SIGNATURE_SIZE];
    return vtgx_picture_identify(start, decode(base64, start, sizeof start)) != VTGX_PICTURE_NONE;
}

int vtgi_svg_orientation(const svg_matrix *matrix)
{
    const double *m = matrix->m;
    double straight = fabs(m[0]) + fabs(m[3]), crossed = fabs(m[1]) + fabs(m[2]);
    if (crossed <= straight / 100)
        return (m[0] < 0 ? VTGI_MIRROR_X : 0) | (m[3] < 0 ? VTGI_MIRROR_Y : 0);
    if (straight <= crossed / 100)
        return (m[1] < 0 ? VTGI_MIRROR_X : 0) | (m[2] < 0 ? VTGI_MIRROR_Y : 0) | VTGI_TRANSPOSE;
    return -1;
}

static void overlay(svg_canvas *c, const svg_box *placed, vtgi_source *source)
{
    vtgx_picture_options options = c->options;
    vtgx_point low, high;
    if (!vtgx_real_pixel(&c->real, placed->x0, placed->y1, &low) ||
        !vtgx_real_pixel(&c->real, placed->x1, placed->y0, &high))
        return;
    options.keep_palette = 1;
    options.invert = c->flipped ? VTGX_INVERSION_AUTO : VTGX_INVERSION_OFF;
    options.has_background = !c->flipped;
    options.background = c->paper;
    vtgi_overlay_source(source, &(vtgx_box){low.x, low.y, high.x, high.y}, &options);
}

static void place(svg_canvas *c, svg_scope scope, svg_box port, vtgi_source *source)
{
    svg_box own = {0, 0, source->size.x, source->size.y};
    int orientation = vtgi_svg_orientation(&scope.matrix);
    port.x1 += scope.values[SVG_WIDTH] ? 0 : own.x1;
    port.y1 += scope.values[SVG_HEIGHT] ? 0 : own.y1;
    svg_box frame = vtgi_svg_map_box(&scope.matrix, &port);
    scope.clip = vtgi_svg_intersect(&scope.clip, &frame);
    vtgi_svg_transform_scope(&scope, vtgi_svg_fit(&own, &port, scope.values[SVG_ASPECT]));
    svg_box placed = vtgi_svg_map_box(&scope.matrix, &own);
    source->orientation = orientation < 0 ? 0 : (unsigned)orientation;
    c->picture_pixels += own.x1 * own.y1;
    if (c->picture_pixels > 2 * VTGX_IMAGE_MAX_PIXELS)
        vtgi_svg_stop(&c->walk, VTGX_ERROR_LIMIT,
                      "the SVG's pictures together exceed the limit of twice 8192x8192 pixels");
    if (port.x1 > port.x0 && port.y1 > port.y0 && vtgi_svg_show(c, &scope, &placed, 0))
        overlay(c, &placed, source);
}

void vtgi_svg_picture(svg_walk *w, const svg_scope *scope, const svg_box *box, const char *base64)
{
    svg_canvas *c = (svg_canvas *)w;
    if (!vtgi_svg_is_picture(base64))
        return;
    size_t room = strlen(base64);
    uint8_t *bytes = malloc(room);
    vtgi_source *source =
        bytes ? vtgi_open_picture(c->g, bytes, decode(base64, bytes, room)) : NULL;
    if (!bytes)
        vtgi_svg_stop(w, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    if (source) {
        place(c, *scope, *box, source);
        source->close(source);
    }
    free(bytes);
}
