/*
 * Reads a PNG row by row. An interlaced one has a decoder for each of its seven passes, all running
 * side by side, so that it too comes in rows and need not be held.
 */
#include <vintgfx/driver.h>
#include <vintgfx/image.h>

#include "host/image/source.h"

#ifdef VTGI_HAVE_PNG
#include "host/png/png_errors.h"
#include <stdlib.h>
#include <string.h>

enum {
    SIGNATURE_SIZE = 8,
    PASSES = PNG_INTERLACE_ADAM7_PASSES
};

static const char damaged_header[] = "the PNG has a damaged header";
static const char damaged_data[] = "the PNG has damaged image data";

typedef struct decoder {
    png_structp png;
    png_infop header;
    const uint8_t *next;
    size_t left;
    const char *damage; /* what it means if libpng gives up now */
    bool out_of_memory;
} decoder;

typedef struct png_reader {
    vtgi_source source;
    const uint8_t *data;
    size_t size;
    bool interlaced;
    int y;
    vtgi_rgba *pass_row;
    decoder decoders[PASSES];
} png_reader;

/* libpng reports a lack of memory as it does damage; this tells the two apart. */
static png_voidp allocate(png_structp png, png_alloc_size_t size)
{
    void *memory = malloc(size);
    if (!memory)
        ((decoder *)png_get_mem_ptr(png))->out_of_memory = true;
    return memory;
}

static void take_bytes(png_structp png, png_bytep bytes, size_t count)
{
    decoder *d = png_get_io_ptr(png);
    if (count > d->left) {
        d->damage = "the PNG is cut short";
        png_error(png, d->damage);
    }
    memcpy(bytes, d->next, count);
    d->next += count;
    d->left -= count;
}

static bool fail(const png_reader *r, const decoder *d)
{
    if (!d->header || d->out_of_memory)
        vtgx_fail(r->source.g, VTGX_ERROR_MEMORY, "out of memory for the PNG");
    else
        vtgx_fail(r->source.g, VTGX_ERROR_FORMAT, d->damage);
    return false;
}

static bool open_decoder(const png_reader *r, decoder *d)
{
    png_destroy_read_struct(&d->png, &d->header, NULL);
    *d = (decoder){.next = r->data, .left = r->size, .damage = damaged_header};
    d->png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, NULL, vtgi_png_give_up,
                                      vtgi_png_ignore, d, allocate, NULL);
    d->header = png_create_info_struct(d->png);
    if (!d->header)
        return fail(r, d);
    if (setjmp(png_jmpbuf(d->png)))
        return fail(r, d);
    png_set_read_fn(d->png, d, take_bytes);
    /* Our own, lower limits come with a message that names them. */
    png_set_user_limits(d->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and profiles are of no use here, and may unpack to any size. */
    png_set_keep_unknown_chunks(d->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(d->png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "pHYs", 1);
    png_read_info(d->png, d->header);
    d->damage = damaged_data;
    png_set_expand(d->png);
    png_set_scale_16(d->png);
    png_set_gray_to_rgb(d->png);
    png_set_add_alpha(d->png, 0xFF, PNG_FILLER_AFTER);
    return true;
}

/* With a NULL `row` it is passed over. */
static bool decode_row(const png_reader *r, decoder *d, vtgi_rgba *row)
{
    if (setjmp(png_jmpbuf(d->png)))
        return fail(r, d);
    png_read_row(d->png, (png_bytep)row, NULL);
    return true;
}

static int rows_in_pass(const png_reader *r, int pass)
{
    const vtgx_point *size = &r->source.size;
    return PNG_PASS_COLS(size->x, pass) ? PNG_PASS_ROWS(size->y, pass) : 0;
}

static bool start(vtgi_source *source, const vtgx_point *least)
{
    png_reader *r = (png_reader *)source;
    (void)least;
    r->y = 0;
    for (int pass = 0, earlier = 0; pass < (r->interlaced ? PASSES : 1); pass++) {
        if (!open_decoder(r, &r->decoders[pass]))
            return false;
        for (int i = 0; i < earlier; i++)
            if (!decode_row(r, &r->decoders[pass], NULL))
                return false;
        earlier += rows_in_pass(r, pass);
    }
    return true;
}

static bool read_row(vtgi_source *source, vtgi_rgba *row)
{
    png_reader *r = (png_reader *)source;
    if (!r->interlaced)
        return decode_row(r, r->decoders, row);
    for (int pass = 0; pass < PASSES; pass++) {
        if (!rows_in_pass(r, pass) || !PNG_ROW_IN_INTERLACE_PASS(r->y, pass))
            continue;
        if (!decode_row(r, &r->decoders[pass], r->pass_row))
            return false;
        for (int i = 0; i < PNG_PASS_COLS(source->size.x, pass); i++)
            row[PNG_COL_FROM_PASS_COL(i, pass)] = r->pass_row[i];
    }
    r->y++;
    return true;
}

static void close_reader(vtgi_source *source)
{
    png_reader *r = (png_reader *)source;
    for (decoder *d = r->decoders; d < r->decoders + PASSES; d++)
        png_destroy_read_struct(&d->png, &d->header, NULL);
    free(r->pass_row);
    free(r);
}

static bool read_header(png_reader *r)
{
    vtgi_source *source = &r->source;
    decoder *d = r->decoders;
    png_uint_32 across = 0, down = 0;
    if (!open_decoder(r, d))
        return false;
    png_get_pHYs(d->png, d->header, &across, &down, NULL);
    source->aspect = across && down ? (double)down / across : 1;
    source->size = (vtgx_point){(int)png_get_image_width(d->png, d->header),
                                (int)png_get_image_height(d->png, d->header)};
    r->interlaced = png_get_interlace_type(d->png, d->header) != PNG_INTERLACE_NONE;
    if (!vtgi_check_picture_size(source->g, source->size.x, source->size.y))
        return false;
    r->pass_row = calloc(source->size.x, sizeof *r->pass_row);
    return r->pass_row || vtgi_picture_out_of_memory(source->g);
}

vtgi_source *vtgi_open_png(vtgx *g, const uint8_t *data, size_t size)
{
    if (!data || size < SIGNATURE_SIZE || png_sig_cmp(data, 0, SIGNATURE_SIZE)) {
        vtgx_fail(g, VTGX_ERROR_FORMAT, "the data is not a PNG");
        return NULL;
    }
    png_reader *r = calloc(1, sizeof *r);
    if (!r) {
        vtgi_picture_out_of_memory(g);
        return NULL;
    }
    r->source = (vtgi_source){.g = g, .start = start, .read_row = read_row, .close = close_reader};
    r->data = data;
    r->size = size;
    if (read_header(r))
        return &r->source;
    close_reader(&r->source);
    return NULL;
}
#else
vtgi_source *vtgi_open_png(vtgx *g, const uint8_t *data, size_t size)
{
    (void)data;
    (void)size;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "PNG input in a build without libpng");
    return NULL;
}
#endif

vtgx_status vtgx_draw_png(vtgx *g, const void *data, size_t size)
{
    return vtgi_draw_source(g, vtgi_open_png(g, data, size), NULL);
}
