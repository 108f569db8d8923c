/* Reads a JPEG with libjpeg, and its orientation from the Exif block. */
#include <vintgfx/driver.h>

#include "host/image/source.h"

#ifdef VTGI_HAVE_JPEG
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

enum {
    EXIF_MARKER = JPEG_APP0 + 1,
    EXIF_NAME_SIZE = 6,
    TIFF_HEADER_SIZE = 8,
    TIFF_ENTRY_SIZE = 12,
    ORIENTATION_TAG = 0x0112,
    MOST_SCANS = 200, /* encoders write about ten, and each costs a pass over the picture */
    MOST_REDUCTION = 8,
    INKS = 4
};

typedef struct jpeg_reader {
    vtgi_source source;
    const uint8_t *data;
    size_t size;
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    bool ran_out;
    JSAMPARRAY line;
} jpeg_reader;

static void give_up(jpeg_reader *r, vtgx_status status, const char *cause)
{
    vtgx_fail(r->source.g, status, cause);
    longjmp(r->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
    jpeg_reader *r = jpeg->client_data;
    int code = jpeg->err->msg_code;
    if (code == JERR_OUT_OF_MEMORY)
        give_up(r, VTGX_ERROR_MEMORY, "out of memory for the JPEG");
    if (r->ran_out)
        give_up(r, VTGX_ERROR_FORMAT, "the JPEG is cut short");
    if (code == JERR_BAD_PRECISION || code == JERR_SOF_UNSUPPORTED)
        give_up(r, VTGX_ERROR_FORMAT, "the JPEG is lossless or has more than 8 bits a channel");
    give_up(r, VTGX_ERROR_FORMAT, "the JPEG is damaged");
}

/* libjpeg would paint over lost data. Spare bytes and a missing end mark lose nothing. */
static void on_message(j_common_ptr jpeg, int level)
{
    jpeg_reader *r = jpeg->client_data;
    int code = jpeg->err->msg_code;
    if (level >= 0)
        return;
    r->ran_out |= code == JWRN_JPEG_EOF;
    if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC ||
        (r->ran_out && r->jpeg.progressive_mode))
        on_error(jpeg);
}

static void count_scans(j_common_ptr jpeg)
{
    jpeg_reader *r = jpeg->client_data;
    if (r->jpeg.input_scan_number > MOST_SCANS)
        give_up(r, VTGX_ERROR_LIMIT, "the JPEG has more scans than the limit of 200");
}

static size_t tiff_number(const uint8_t *tiff, size_t at, int size)
{
    size_t number = 0;
    for (int i = 0; i < size; i++)
        number = number << 8 | tiff[at + (tiff[0] == 'M' ? i : size - 1 - i)];
    return number;
}

/* The tag's value in the first directory, or 1, which means upright. */
static size_t exif_orientation(const uint8_t *tiff, size_t size)
{
    size_t at = tiff_number(tiff, 4, 4);
    if (at > size - 2)
        return 1;
    size_t entries = tiff_number(tiff, at, 2);
    for (at += 2; entries-- && at + TIFF_ENTRY_SIZE <= size; at += TIFF_ENTRY_SIZE)
        if (tiff_number(tiff, at, 2) == ORIENTATION_TAG)
            return tiff_number(tiff, at + 8, 2);
    return 1;
}

static unsigned find_orientation(jpeg_saved_marker_ptr marker)
{
    enum {
        X = VTGI_MIRROR_X,
        Y = VTGI_MIRROR_Y,
        T = VTGI_TRANSPOSE
    };
    static const uint8_t orientations[] = {0, 0, X, X | Y, Y, T, T | Y, T | X | Y, T | X};
    for (; marker; marker = marker->next) {
        if (marker->data_length < EXIF_NAME_SIZE + TIFF_HEADER_SIZE ||
            memcmp(marker->data, "Exif", sizeof "Exif") != 0)
            continue;
        size_t value =
            exif_orientation(marker->data + EXIF_NAME_SIZE, marker->data_length - EXIF_NAME_SIZE);
        return value < sizeof orientations ? orientations[value] : 0;
    }
    return 0;
}

static void read_header(jpeg_reader *r)
{
    r->ran_out = false;
    jpeg_mem_src(&r->jpeg, r->data, (unsigned long)r->size);
    jpeg_read_header(&r->jpeg, TRUE);
}

/* libjpeg shrinks much faster than we do, but coarsely, so it is left a factor of two to spare. */
static unsigned choose_reduction(const struct jpeg_decompress_struct *jpeg, const vtgx_point *least)
{
    unsigned reduction = MOST_REDUCTION;
    while (reduction > 1 && (jpeg->image_width / reduction < 2U * least->x ||
                             jpeg->image_height / reduction < 2U * least->y))
        reduction /= 2;
    return reduction;
}

static bool start(vtgi_source *source, const vtgx_point *least)
{
    jpeg_reader *r = (jpeg_reader *)source;
    struct jpeg_decompress_struct *jpeg = &r->jpeg;
    if (setjmp(r->escape))
        return false;
    jpeg_abort_decompress(jpeg);
    read_header(r);
    jpeg->scale_num = 1;
    jpeg->scale_denom = choose_reduction(jpeg, least);
    if (jpeg->num_components != 1 && jpeg->num_components != INKS)
        jpeg->out_color_space = JCS_RGB;
    jpeg_start_decompress(jpeg);
    source->size = (vtgx_point){(int)jpeg->output_width, (int)jpeg->output_height};
    r->line = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE,
                                      jpeg->output_width * jpeg->output_components, 1);
    return true;
}

/* Cyan, magenta, yellow and black. Adobe's programs store the paper that each ink leaves bare. */
static void convert_inks(vtgi_rgba *row, const uint8_t *inks, int count, bool is_adobe)
{
    int flip = is_adobe ? 0 : 255;
    for (int x = 0; x < count; x++, inks += INKS) {
        int bare = inks[3] ^ flip;
        row[x] = (vtgi_rgba){{(uint8_t)((inks[0] ^ flip) * bare / 255),
                              (uint8_t)((inks[1] ^ flip) * bare / 255),
                              (uint8_t)((inks[2] ^ flip) * bare / 255)},
                             255};
    }
}

static bool read_row(vtgi_source *source, vtgi_rgba *row)
{
    jpeg_reader *r = (jpeg_reader *)source;
    if (setjmp(r->escape))
        return false;
    jpeg_read_scanlines(&r->jpeg, r->line, 1);
    if (r->jpeg.output_components == INKS)
        convert_inks(row, r->line[0], source->size.x, r->jpeg.saw_Adobe_marker);
    else
        vtgi_spread_channels(row, r->line[0], source->size.x, r->jpeg.output_components);
    return true;
}

static void close_reader(vtgi_source *source)
{
    jpeg_destroy_decompress(&((jpeg_reader *)source)->jpeg);
    free(source);
}

static bool begin(jpeg_reader *r)
{
    struct jpeg_decompress_struct *jpeg = &r->jpeg;
    jpeg->err = jpeg_std_error(&r->errors);
    jpeg->client_data = r;
    r->errors.error_exit = on_error;
    r->errors.emit_message = on_message;
    r->progress.progress_monitor = count_scans;
    if (setjmp(r->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &r->progress;
    jpeg_save_markers(jpeg, EXIF_MARKER, 0xFFFF);
    read_header(r);
    r->source.size = (vtgx_point){(int)jpeg->image_width, (int)jpeg->image_height};
    r->source.orientation = find_orientation(jpeg->marker_list);
    if (jpeg->X_density && jpeg->Y_density)
        r->source.aspect = (double)jpeg->Y_density / jpeg->X_density;
    return vtgi_check_picture_size(r->source.g, jpeg->image_width, jpeg->image_height);
}

vtgi_source *vtgi_open_jpeg(vtgx *g, const uint8_t *data, size_t size)
{
    jpeg_reader *r = calloc(1, sizeof *r);
    if (!r) {
        vtgi_picture_out_of_memory(g);
        return NULL;
    }
    r->source = (vtgi_source){
        .g = g, .aspect = 1, .start = start, .read_row = read_row, .close = close_reader};
    r->data = data;
    r->size = size;
    if (begin(r))
        return &r->source;
    close_reader(&r->source);
    return NULL;
}
#else
vtgi_source *vtgi_open_jpeg(vtgx *g, const uint8_t *data, size_t size)
{
    (void)data;
    (void)size;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "JPEG input in a build without libjpeg");
    return NULL;
}
#endif
