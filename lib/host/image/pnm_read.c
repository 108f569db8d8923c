/* Netpbm's formats: PBM, PGM and PPM in text (P1 to P3) and in bytes (P4 to P6), and PAM (P7). */
#include <stdlib.h>
#include <string.h>
#include <vintgfx/driver.h>

#include "host/image/source.h"

enum {
    MOST_LEVEL = 65535,
    HUGE_NUMBER = 100000000,
    MOST_CHANNELS = 4
};

typedef struct pnm_reader {
    vtgi_source source;
    const uint8_t *first, *next, *end;
    bool is_text, is_bitmap;
    int channels, top_level;
} pnm_reader;

static bool fail(pnm_reader *r, const char *cause)
{
    vtgx_fail(r->source.g, VTGX_ERROR_FORMAT, r->next < r->end ? cause : "the PNM is cut short");
    return false;
}

static void skip_line(pnm_reader *r)
{
    while (r->next < r->end && *r->next != '\n' && *r->next != '\r')
        r->next++;
}

static bool is_blank(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static void skip_blanks(pnm_reader *r)
{
    while (r->next < r->end && (is_blank(*r->next) || *r->next == '#')) {
        if (*r->next++ == '#')
            skip_line(r);
    }
}

/* -1 if there is none. */
static int read_number(pnm_reader *r, int most_digits)
{
    int number = -1;
    skip_blanks(r);
    for (; most_digits-- && r->next < r->end && *r->next >= '0' && *r->next <= '9'; r->next++) {
        if (number < HUGE_NUMBER)
            number = (number < 0 ? 0 : number * 10) + *r->next - '0';
    }
    return number;
}

static int read_field(pnm_reader *r)
{
    return read_number(r, HUGE_NUMBER);
}

static bool take_word(pnm_reader *r, const char *word)
{
    size_t length = strlen(word);
    skip_blanks(r);
    if ((size_t)(r->end - r->next) < length || memcmp(r->next, word, length) != 0)
        return false;
    r->next += length;
    return true;
}

static bool read_pam_fields(pnm_reader *r)
{
    while (!take_word(r, "ENDHDR")) {
        if (take_word(r, "WIDTH"))
            r->source.size.x = read_field(r);
        else if (take_word(r, "HEIGHT"))
            r->source.size.y = read_field(r);
        else if (take_word(r, "DEPTH"))
            r->channels = read_field(r);
        else if (take_word(r, "MAXVAL"))
            r->top_level = read_field(r);
        else if (take_word(r, "TUPLTYPE CMYK") || !take_word(r, "TUPLTYPE"))
            return false;
        skip_line(r);
    }
    return true;
}

static size_t raster_size(const pnm_reader *r)
{
    size_t width = r->source.size.x;
    size_t row = r->is_bitmap ? (width + 7) / 8 : width * r->channels * (1 + (r->top_level > 255));
    return row * r->source.size.y;
}

/* One blank ends the header. A CR LF is two, if the raster then has exactly its size. */
static void end_header(pnm_reader *r)
{
    if (r->next < r->end && *r->next == '#')
        skip_line(r);
    if ((size_t)(r->end - r->next) == raster_size(r) + 2 && !memcmp(r->next, "\r\n", 2))
        r->next++;
    r->first = r->next + (r->next < r->end);
}

static bool read_header(pnm_reader *r, int kind)
{
    vtgx_point *size = &r->source.size;
    r->is_text = kind <= 3;
    r->is_bitmap = kind == 1 || kind == 4;
    if (kind < 7) {
        r->channels = kind % 3 ? 1 : 3;
        size->x = read_field(r);
        size->y = read_field(r);
        r->top_level = r->is_bitmap ? 1 : read_field(r);
    }
    if ((kind == 7 && !read_pam_fields(r)) || size->x < 1 || size->y < 1 || r->channels < 1 ||
        r->channels > MOST_CHANNELS || r->top_level < 1 || r->top_level > MOST_LEVEL)
        return fail(r, "the PNM has a damaged header");
    if (!vtgi_check_picture_size(r->source.g, size->x, size->y))
        return false;
    end_header(r);
    if (r->is_text || (size_t)(r->end - r->first) >= raster_size(r))
        return true;
    r->next = r->end;
    return fail(r, NULL);
}

static int read_sample(pnm_reader *r, int x)
{
    if (r->is_text)
        return r->is_bitmap ? read_number(r, 1) : read_field(r);
    if (r->is_bitmap) {
        int bit = *r->next >> (7 - x % 8) & 1;
        r->next += x % 8 == 7 || x == r->source.size.x - 1;
        return bit;
    }
    int level = *r->next++;
    return r->top_level > 255 ? level << 8 | *r->next++ : level;
}

static bool read_row(vtgi_source *source, vtgi_rgba *row)
{
    pnm_reader *r = (pnm_reader *)source;
    if (!r->is_text && r->top_level == 255) {
        vtgi_spread_channels(row, r->next, source->size.x, r->channels);
        r->next += (size_t)source->size.x * r->channels;
        return true;
    }
    for (int x = 0; x < source->size.x; x++) {
        uint8_t levels[MOST_CHANNELS] = {0};
        for (int channel = 0; channel < r->channels; channel++) {
            int sample = read_sample(r, x);
            if (sample < 0)
                return fail(r, "the PNM has something else where a number belongs");
            if (sample > r->top_level) {
                r->next = r->first;
                return fail(r, "the PNM has a level above the highest that its header names");
            }
            sample = r->is_bitmap ? !sample : sample;
            levels[channel] = (uint8_t)((sample * 255 + r->top_level / 2) / r->top_level);
        }
        vtgi_spread_channels(row + x, levels, 1, r->channels);
    }
    return true;
}

static bool start(vtgi_source *source, const vtgx_point *least)
{
    pnm_reader *r = (pnm_reader *)source;
    (void)least;
    r->next = r->first;
    return true;
}

static void close_reader(vtgi_source *source)
{
    free(source);
}

vtgi_source *vtgi_open_pnm(vtgx *g, const uint8_t *data, size_t size)
{
    pnm_reader *r = calloc(1, sizeof *r);
    if (!r) {
        vtgi_picture_out_of_memory(g);
        return NULL;
    }
    r->source = (vtgi_source){
        .g = g, .aspect = 1, .start = start, .read_row = read_row, .close = close_reader};
    r->next = data + 2;
    r->end = data + size;
    if (read_header(r, data[1] - '0'))
        return &r->source;
    free(r);
    return NULL;
}
