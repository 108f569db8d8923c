/* Reads a PNG row by row into the shrinker, so that memory depends on the device alone. */
#include "host/image/image_rgb.h"
#include <vintgfx/driver.h>

#ifdef VTGI_HAVE_PNG
#include "host/png/png_errors.h"
#include <stdlib.h>
#include <string.h>

enum {
    SIGNATURE_SIZE = 8,
    RGBA = 4
};

typedef struct reader {
    vtgx *g;
    png_structp png;
    png_infop header;
    const uint8_t *next;
    size_t left;
    uint8_t *row;
    vtgi_placement placement;
    const char *damage; /* what it means if libpng gives up now */
    bool out_of_memory;
} reader;

/* libpng reports a lack of memory as it does damage; this tells the two apart. */
static png_voidp allocate(png_structp png, png_alloc_size_t size)
{
    void *memory = malloc(size);
    if (!memory)
        ((reader *)png_get_mem_ptr(png))->out_of_memory = true;
    return memory;
}

static void take_bytes(png_structp png, png_bytep bytes, size_t count)
{
    reader *r = png_get_io_ptr(png);
    if (count > r->left) {
        r->damage = "the PNG is cut short";
        png_error(png, r->damage);
    }
    memcpy(bytes, r->next, count);
    r->next += count;
    r->left -= count;
}

static void read_header(reader *r)
{
    r->damage = "the PNG has a damaged header";
    png_set_read_fn(r->png, r, take_bytes);
    /* Our own, lower limits come with a message that names them. */
    png_set_user_limits(r->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and profiles are of no use here, and may unpack to any size. */
    png_set_keep_unknown_chunks(r->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(r->png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "pHYs", 1);
    png_read_info(r->png, r->header);
}

static double pixel_aspect(const reader *r)
{
    png_uint_32 across = 0, down = 0;
    png_get_pHYs(r->png, r->header, &across, &down, NULL);
    return across && down ? (double)down / across : 1;
}

static void blend_over_black(uint8_t *row, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        unsigned alpha = row[i * RGBA + 3];
        for (int channel = 0; channel < VTGI_CHANNELS; channel++)
            row[i * VTGI_CHANNELS + channel] = (row[i * RGBA + channel] * alpha + 127) / 255;
    }
}

static void read_pass(reader *r, const vtgx_point *size, const vtgx_point *first,
                      const vtgx_point *step)
{
    if (first->x >= size->x)
        return;
    for (int y = first->y; y < size->y; y += step->y) {
        png_read_row(r->png, r->row, NULL);
        blend_over_black(r->row, (size->x - first->x + step->x - 1) / step->x);
        vtgi_shrinker_add(r->placement.shrinker, y, first->x, step->x, r->row);
    }
}

static void read_pixels(reader *r, const vtgx_point *size)
{
    r->damage = "the PNG has damaged image data";
    png_set_expand(r->png);
    png_set_scale_16(r->png);
    png_set_gray_to_rgb(r->png);
    png_set_add_alpha(r->png, 0xFF, PNG_FILLER_AFTER);
    png_read_update_info(r->png, r->header);
    r->row = png_malloc(r->png, png_get_rowbytes(r->png, r->header));
    if (png_get_interlace_type(r->png, r->header) == PNG_INTERLACE_NONE) {
        read_pass(r, size, &(vtgx_point){0, 0}, &(vtgx_point){1, 1});
        return;
    }
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
        read_pass(r, size, &(vtgx_point){PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass)},
                  &(vtgx_point){PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass)});
}

/* Returns false if libpng gave up. */
static bool read_and_draw(reader *r)
{
    if (setjmp(png_jmpbuf(r->png)))
        return false;
    read_header(r);
    vtgx_point size = {(int)png_get_image_width(r->png, r->header),
                       (int)png_get_image_height(r->png, r->header)};
    if (vtgi_place_picture(r->g, &r->placement, &size, pixel_aspect(r))) {
        read_pixels(r, &size);
        vtgi_draw_picture(r->g, &r->placement);
    }
    return true;
}

vtgx_status vtgx_draw_png(vtgx *g, const void *data, size_t size)
{
    if (!data || size < SIGNATURE_SIZE || png_sig_cmp(data, 0, SIGNATURE_SIZE)) {
        vtgx_fail(g, VTGX_ERROR_FORMAT, "the data is not a PNG");
        return vtgx_error(g);
    }
    reader r = {.g = g, .next = data, .left = size};
    r.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, NULL, vtgi_png_give_up, vtgi_png_ignore,
                                     &r, allocate, NULL);
    r.header = png_create_info_struct(r.png);
    if (!r.header || !read_and_draw(&r)) {
        if (!r.header || r.out_of_memory)
            vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the PNG");
        else
            vtgx_fail(g, VTGX_ERROR_FORMAT, r.damage);
    }
    png_free(r.png, r.row);
    png_destroy_read_struct(&r.png, &r.header, NULL);
    vtgi_shrinker_free(r.placement.shrinker);
    return vtgx_error(g);
}
#else
vtgx_status vtgx_draw_png(vtgx *g, const void *data, size_t size)
{
    (void)data;
    (void)size;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "PNG input in a build without libpng");
    return vtgx_error(g);
}
#endif
