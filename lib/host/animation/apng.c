/*
 * Writes an animated PNG. libpng frames the chunks and compresses the rows, but knows no animation:
 *
 *     IHDR, PLTE, tRNS, pHYs, acTL, then fcTL and IDAT for the first frame, fcTL and fdAT for
 * others
 *
 * Each frame replaces a box and leaves the rest. With more than 256 colours in all, the pixels
 * are RGB or RGBA and there is no PLTE.
 */
#include <errno.h>

#include "host/animation/film.h"

#ifndef VTGI_HAVE_PNG

int vtgi_write_apng(const vtgi_film *film, vtgi_output *output)
{
    (void)film, (void)output;
    return ENOSYS;
}

#else

#include <stdlib.h>
#include <string.h>

#include "host/image/image_rgb.h"
#include "host/png/png_errors.h"

enum {
    TYPE_RGB = 2,
    TYPE_INDEXED = 3,
    TYPE_RGBA = 6,
    RGB_BITS = 24,
    RGBA_BITS = 32,
    SEQUENCE_SIZE = 4,
    FOR_EVER = 0,
    MILLISECONDS = 1000,
    IDAT = 0x49444154
};

typedef struct area {
    int x, y, width, height;
} area;

typedef struct writer {
    const vtgi_film *film;
    vtgi_output *output;
    png_structp png;
    int bits; /* of a pixel */
    uint32_t sequence;
    uint8_t *indices; /* one row of the screen */
    int *columns;     /* where in that row each pixel of the frame comes from */
    uint8_t *rows;
    uint8_t *packed; /* a sequence number, then the compressed rows */
    size_t packed_size, packed_capacity;
} writer;

static uint8_t *put(uint8_t *at, uint32_t value, int size)
{
    while (size--)
        *at++ = (uint8_t)(value >> 8 * size);
    return at;
}

static void write_bytes(png_structp png, png_bytep bytes, size_t count)
{
    vtgi_output_write(png_get_io_ptr(png), bytes, count);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static png_structp new_png(void *user, png_rw_ptr write)
{
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, vtgi_png_give_up, vtgi_png_ignore);
    png_set_write_fn(png, user, write, flush_nothing);
    return png;
}

static void write_chunk(writer *w, const char *type, const uint8_t *data, const uint8_t *end)
{
    png_write_chunk(w->png, (png_const_bytep)type, data, (size_t)(end - data));
}

static void write_palette(writer *w)
{
    const vtgi_film *film = w->film;
    uint8_t colors[3 * VTGI_FILM_COLORS], opacities[VTGI_FILM_COLORS], *at = colors;
    for (int i = 0; i < film->colors; i++) {
        at = put(at, film->palette[i] >> 8, 3);
        opacities[i] = (uint8_t)film->palette[i];
    }
    write_chunk(w, "PLTE", colors, at);
    if (film->has_transparency)
        write_chunk(w, "tRNS", opacities, opacities + film->colors);
}

static void write_head(writer *w)
{
    const vtgi_film *film = w->film;
    bool indexed = w->bits < RGB_BITS;
    uint8_t data[13], *at;
    vtgi_output_write(w->output, "\x89PNG\r\n\x1A\n", 8);

    at = put(put(data, (uint32_t)film->width, 4), (uint32_t)film->height, 4);
    *at++ = (uint8_t)(indexed ? w->bits : 8);
    *at++ = indexed ? TYPE_INDEXED : film->has_transparency ? TYPE_RGBA : TYPE_RGB;
    write_chunk(w, "IHDR", data, put(at, 0, 3)); /* deflate, the usual filters, no interlace */
    if (indexed)
        write_palette(w);
    /* pHYs counts pixels to a unit, so the wider they are, the fewer. */
    at = put(put(data, (uint32_t)film->aspect_y, 4), (uint32_t)film->aspect_x, 4);
    write_chunk(w, "pHYs", data, put(at, 0, 1));
    write_chunk(w, "acTL", data, put(put(data, (uint32_t)film->frames, 4), FOR_EVER, 4));
}

static void write_control(writer *w, const area *frame, uint32_t milliseconds)
{
    uint8_t data[26], *at = put(data, w->sequence++, SEQUENCE_SIZE);
    at = put(put(at, (uint32_t)frame->width, 4), (uint32_t)frame->height, 4);
    at = put(put(at, (uint32_t)frame->x, 4), (uint32_t)frame->y, 4);
    at = put(put(at, milliseconds, 2), MILLISECONDS, 2);
    write_chunk(w, "fcTL", data, put(at, 0, 2)); /* no disposal, no blending */
}

static size_t stride_of(const writer *w, int width)
{
    return ((size_t)width * (size_t)w->bits + 7) / 8;
}

/* What stands in the file for each index of the frame. */
static bool read_palette(const writer *w, const vtgi_frame_header *frame, uint32_t *values)
{
    for (int i = 0; i < frame->colors; i++) {
        uint32_t rgba;
        if (fread(&rgba, sizeof rgba, 1, w->film->spool) != 1)
            return false;
        values[i] = w->bits < RGB_BITS ? (uint32_t)vtgi_film_find_color(w->film, rgba)
                                       : rgba >> (RGBA_BITS - w->bits);
    }
    return true;
}

static bool read_row(const writer *w, const vtgx_box *box)
{
    for (int x = box->x0, length; x <= box->x1; x += length) {
        length = getc(w->film->spool) + 1;
        int index = getc(w->film->spool);
        if (index == EOF || x + length > box->x1 + 1)
            return false;
        memset(w->indices + x, index, (size_t)length);
    }
    return true;
}

static void pack_row(const writer *w, const area *part, const uint32_t *values, uint8_t *row)
{
    for (int x = 0; x < part->width; x++) {
        uint32_t value = values[w->indices[w->columns[x]]];
        size_t bit = (size_t)x * (size_t)w->bits;
        if (w->bits >= RGB_BITS)
            put(row + bit / 8, value, w->bits / 8);
        else
            row[bit / 8] |= (uint8_t)(value << (8 - w->bits - (int)(bit % 8)));
    }
}

/* The first of `to` pixels that shows `source`, or a later one, of `from`. */
static int first_showing(int source, int to, int from)
{
    int index = (int)((int64_t)source * to / from);
    while (index < to && vtgi_nearest_pixel(index, to, from) < source)
        index++;
    return index;
}

static area stretched(const vtgi_film *film, const vtgi_frame_header *frame)
{
    int x = first_showing(frame->box.x0, film->width, frame->width);
    int y = first_showing(frame->box.y0, film->height, frame->height);
    return (area){x, y, first_showing(frame->box.x1 + 1, film->width, frame->width) - x,
                  first_showing(frame->box.y1 + 1, film->height, frame->height) - y};
}

static bool read_frame(writer *w, area *part, uint32_t *milliseconds)
{
    const vtgi_film *film = w->film;
    vtgi_frame_header frame;
    uint32_t values[VTGI_FILM_COLORS] = {0};
    if (fread(&frame, sizeof frame, 1, film->spool) != 1 || !read_palette(w, &frame, values))
        return false;
    *part = stretched(film, &frame);
    for (int x = 0; x < part->width; x++)
        w->columns[x] = vtgi_nearest_pixel(part->x + x, film->width, frame.width);
    size_t stride = stride_of(w, part->width);
    memset(w->rows, 0, stride * (size_t)part->height);
    for (int y = 0, unread = frame.box.y0; y < part->height; y++) {
        for (; unread <= vtgi_nearest_pixel(part->y + y, film->height, frame.height); unread++)
            if (!read_row(w, &frame.box))
                return false;
        pack_row(w, part, values, w->rows + (size_t)y * stride);
    }
    return fread(milliseconds, sizeof *milliseconds, 1, film->spool) == 1;
}

static void keep_image_data(png_structp png, png_bytep bytes, size_t count)
{
    writer *w = png_get_io_ptr(png);
    if (!(png_get_io_state(png) & PNG_IO_CHUNK_DATA) || png_get_io_chunk_type(png) != IDAT)
        return;
    if (count > w->packed_capacity - w->packed_size)
        png_error(png, "out of memory");
    memcpy(w->packed + w->packed_size, bytes, count);
    w->packed_size += count;
}

static bool write_as_gray(const writer *w, png_structp png, png_infop header, const area *part)
{
    size_t stride = stride_of(w, part->width);
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, header, (png_uint_32)stride, (png_uint_32)part->height, 8,
                 PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_write_info(png, header);
    for (int y = 0; y < part->height; y++)
        png_write_row(png, w->rows + (size_t)y * stride);
    return true;
}

/* Takes the image data out of a PNG of the same bytes, so that programs need not link zlib. */
static bool compress_rows(writer *w, const area *part)
{
    png_structp png = new_png(w, keep_image_data);
    png_infop header = png_create_info_struct(png);
    w->packed_size = SEQUENCE_SIZE;
    bool done = header && write_as_gray(w, png, header, part);
    png_destroy_write_struct(&png, &header);
    return done;
}

static int write_frame(writer *w, bool first)
{
    area part;
    uint32_t milliseconds;
    if (!read_frame(w, &part, &milliseconds))
        return EIO;
    if (!compress_rows(w, &part))
        return ENOMEM;
    write_control(w, &part, milliseconds);
    if (first) {
        write_chunk(w, "IDAT", w->packed + SEQUENCE_SIZE, w->packed + w->packed_size);
    } else {
        put(w->packed, w->sequence++, SEQUENCE_SIZE);
        write_chunk(w, "fdAT", w->packed, w->packed + w->packed_size);
    }
    return 0;
}

static int write_file(writer *w)
{
    if (setjmp(png_jmpbuf(w->png)))
        return ENOMEM;
    write_head(w);
    for (int i = 0; i < w->film->frames && !w->output->error; i++) {
        int error = write_frame(w, i == 0);
        if (error)
            return error;
    }
    write_chunk(w, "IEND", w->rows, w->rows);
    return 0;
}

static int bits_for(const vtgi_film *film)
{
    for (int bits = 1; bits <= 8; bits *= 2)
        if (film->colors <= 1 << bits)
            return bits;
    return film->has_transparency ? RGBA_BITS : RGB_BITS;
}

int vtgi_write_apng(const vtgi_film *film, vtgi_output *output)
{
    writer w = {film, output, new_png(output, write_bytes), .bits = bits_for(film)};
    size_t size = stride_of(&w, film->width) * (size_t)film->height;
    w.indices = calloc((size_t)film->width, 1);
    w.columns = calloc((size_t)film->width, sizeof *w.columns);
    w.rows = malloc(size);
    w.packed_capacity =
        2 * (size + (size_t)film->height) + BUFSIZ; /* far more than the worst case */
    w.packed = malloc(w.packed_capacity);
    int error = w.png && w.indices && w.columns && w.rows && w.packed ? write_file(&w) : ENOMEM;
    png_destroy_write_struct(&w.png, NULL);
    free(w.indices);
    free(w.columns);
    free(w.rows);
    free(w.packed);
    return error;
}

#endif
