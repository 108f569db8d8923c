/* Makes a PNG in memory: libpng writes the chunks; libdeflate, or else zlib, packs the rows. */
#include "host/png/png_rows.h"

#include <stdlib.h>
#include <string.h>

#ifdef VTGI_HAVE_PNG
#include "host/png/png_errors.h"
#ifdef VTGI_HAVE_LIBDEFLATE
#include <libdeflate.h>
#endif

typedef struct encoder {
    png_structp png;
    png_infop header;
    vtgi_png_rows rows;
    uint8_t *compressed;
    uint8_t *data;
    size_t size, capacity;
} encoder;

static void append(png_structp png, png_bytep bytes, size_t count)
{
    encoder *e = png_get_io_ptr(png);
    if (!count)
        return;
    if (count > e->capacity - e->size) {
        size_t capacity = 2 * e->capacity + count + 1024;
        uint8_t *data = realloc(e->data, capacity);
        if (!data)
            png_error(png, "out of memory");
        e->data = data;
        e->capacity = capacity;
    }
    memcpy(e->data + e->size, bytes, count);
    e->size += count;
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void write_header(encoder *e, const vtgx_image *image)
{
    png_color palette[256];
    for (int i = 0; i < e->rows.entries; i++) {
        const vtgx_rgb *rgb = &image->palette[i];
        palette[i] = (png_color){rgb->red, rgb->green, rgb->blue};
    }
    png_set_IHDR(e->png, e->header, image->width, image->height, e->rows.depth,
                 PNG_COLOR_TYPE_PALETTE, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_set_PLTE(e->png, e->header, palette, e->rows.entries);
    if (image->has_transparent && image->transparent < e->rows.entries) {
        png_byte opacity[256];
        memset(opacity, UINT8_MAX, sizeof opacity);
        opacity[image->transparent] = 0;
        png_set_tRNS(e->png, e->header, opacity, image->transparent + 1, NULL);
    }
    /* pHYs counts pixels to a unit, so the wider they are, the fewer. */
    png_set_pHYs(e->png, e->header, image->aspect_y, image->aspect_x, PNG_RESOLUTION_UNKNOWN);
    png_write_info(e->png, e->header);
}

#ifdef VTGI_HAVE_LIBDEFLATE
enum {
    DEFLATE_LEVEL = 3 /* within a few per cent of zlib's default, and several times as fast */
};

static void write_rows(encoder *e)
{
    size_t size = libdeflate_zlib_compress_bound(NULL, e->rows.size);
    e->compressed = malloc(size);
    struct libdeflate_compressor *compressor =
        e->compressed ? libdeflate_alloc_compressor(DEFLATE_LEVEL) : NULL;
    if (!compressor)
        png_error(e->png, "out of memory");
    size = libdeflate_zlib_compress(compressor, e->rows.bytes, e->rows.size, e->compressed, size);
    libdeflate_free_compressor(compressor);
    png_write_chunk(e->png, (png_const_bytep) "IDAT", e->compressed, size);
    png_write_chunk(e->png, (png_const_bytep) "IEND", NULL, 0);
}
#else
static void write_rows(encoder *e)
{
    png_set_filter(e->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    for (size_t at = 0; at < e->rows.size; at += e->rows.stride)
        png_write_row(e->png, e->rows.bytes + at + 1);
    png_write_end(e->png, NULL);
}
#endif

static bool write_file(encoder *e, const vtgx_image *image)
{
    if (setjmp(png_jmpbuf(e->png)))
        return false;
    png_set_write_fn(e->png, e, append, flush_nothing);
    write_header(e, image);
    write_rows(e);
    return true;
}

static vtgx_status encode(const vtgx_image *image, uint8_t **data, size_t *size)
{
    encoder e = {0};
    e.png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, vtgi_png_give_up, vtgi_png_ignore);
    e.header = png_create_info_struct(e.png);
    bool done = e.header && vtgi_png_pack(image, &e.rows) && write_file(&e, image);
    png_destroy_write_struct(&e.png, &e.header);
    free(e.rows.bytes);
    free(e.compressed);
    if (!done) {
        free(e.data);
        return VTGX_ERROR_MEMORY;
    }
    *data = e.data;
    *size = e.size;
    return VTGX_OK;
}
#endif

static bool is_valid(const vtgx_image *image)
{
    return image && image->pixels && image->width > 0 && image->width <= VTGX_IMAGE_MAX_SIDE &&
           image->height > 0 && image->height <= VTGX_IMAGE_MAX_SIDE && image->aspect_x > 0 &&
           image->aspect_y > 0 && image->colors > 0 && image->colors <= 256;
}

vtgx_status vtgx_image_encode(const vtgx_image *image, uint8_t **data, size_t *size)
{
    if (!data || !size)
        return VTGX_ERROR_ARGUMENT;
    *data = NULL;
    *size = 0;
    if (!is_valid(image))
        return VTGX_ERROR_ARGUMENT;
#ifdef VTGI_HAVE_PNG
    return encode(image, data, size);
#else
    return VTGX_ERROR_UNSUPPORTED;
#endif
}

void vtgx_image_free_encoded(uint8_t *data)
{
    free(data);
}
