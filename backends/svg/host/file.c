/* The text of the file. Two control codes in it stand for what is known only at the end. */
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/link.h>

#include "svg/host/writer.h"

enum {
    COLOR_MARK = 1,  /* a palette index follows */
    PIXELS_MARK = 2, /* a vtgx_point with the size follows, and then the indices */
    FIRST_CAPACITY = 4096
};

static void append(svg_writer *w, const void *bytes, size_t count)
{
    if (count > w->capacity - w->size && !w->out_of_memory) {
        size_t capacity = FIRST_CAPACITY + 2 * (w->size + count);
        char *larger = realloc(w->bytes, capacity);
        w->out_of_memory = !larger;
        w->bytes = larger ? larger : w->bytes;
        w->capacity = larger ? capacity : w->capacity;
    }
    if (w->out_of_memory) {
        vtgx_fail(w->g, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return;
    }
    memcpy(w->bytes + w->size, bytes, count);
    w->size += count;
}

/* To three places, without trailing zeros. */
static void append_number(svg_writer *w, double number)
{
    char text[32];
    long long thousandths = llround(fabs(number) * 1000);
    int length = snprintf(text, sizeof text, "%s%lld.%03d", number < 0 && thousandths ? "-" : "",
                          thousandths / 1000, (int)(thousandths % 1000));
    while (text[length - 1] == '0')
        length--;
    append(w, text, (size_t)length - (text[length - 1] == '.'));
}

void vtgi_svg_print(svg_writer *w, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at != '%')
            append(w, at, 1);
        else if (*++at == 'c')
            append(w, (uint8_t[]){COLOR_MARK, (uint8_t)va_arg(arguments, int)}, 2);
        else if (*at == 'd')
            append_number(w, va_arg(arguments, int));
        else if (*at == 'y')
            append_number(w, w->image.height - 1 - va_arg(arguments, double));
        else
            append_number(w, va_arg(arguments, double));
    }
    va_end(arguments);
}

/* All beyond ASCII is written by number. What XML cannot hold becomes the replacement character. */
void vtgi_svg_print_code(svg_writer *w, uint32_t code)
{
    bool allowed = (code >= ' ' && code < 0x7F) || (code >= 0xA0 && code < 0xD800) ||
                   (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code < 0x110000);
    if (code == '<' || code == '>' || code == '&')
        vtgi_svg_print(w, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
    else if (allowed && code < 0x7F)
        append(w, &(char){(char)code}, 1);
    else
        vtgi_svg_print(w, "&#%d;", allowed ? (int)code : 0xFFFD);
}

void vtgi_svg_print_pixels(svg_writer *w, const vtgx_box *box)
{
    vtgx_point size = {box->x1 - box->x0 + 1, box->y1 - box->y0 + 1};
    append(w, &(char){PIXELS_MARK}, 1);
    append(w, &size, sizeof size);
    for (int y = box->y1; y >= box->y0; y--)
        append(w, vtgi_raster_pixel(&w->image, box->x0, y), (size_t)size.x);
}

static void send_text(vtgx_link *link, const char *text)
{
    while (*text)
        link->send(link, (uint8_t)*text++);
}

static void send_color(const svg_writer *w, uint8_t index)
{
    const vtgx_rgb *rgb = &w->image.palette[index];
    char text[sizeof "#rrggbb"];
    snprintf(text, sizeof text, "#%02x%02x%02x", rgb->red, rgb->green, rgb->blue);
    send_text(w->g->link, text);
}

static void send_base64(vtgx_link *link, const uint8_t *bytes, size_t count)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < count; at += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (at + i < count ? bytes[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            link->send(link, (uint8_t)(at + i <= count ? digits[group >> (18 - 6 * i) & 63] : '='));
    }
}

/* Returns how many bytes of the text it stood for. */
static size_t send_pixels(const svg_writer *w, char *at)
{
    vtgx_image block = w->image;
    vtgx_point size;
    uint8_t *png;
    size_t count;
    memcpy(&size, at, sizeof size);
    block.width = size.x;
    block.height = size.y;
    block.pixels = (uint8_t *)at + sizeof size;
    if (vtgx_image_encode(&block, &png, &count) == VTGX_OK)
        send_base64(w->g->link, png, count);
    else
        vtgx_fail(w->g, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    vtgx_image_free_encoded(png);
    return sizeof size + (size_t)size.x * size.y;
}

void vtgi_svg_send(svg_writer *w)
{
    vtgx_link *link = w->g->link;
    vtgi_svg_end_element(w);
    vtgi_svg_print(w, "</svg>\n");
    if (w->out_of_memory) {
        /* An earlier error must not hide that the file would have a hole. */
        vtgx_clear_error(w->g);
        vtgx_fail(w->g, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return;
    }
    for (size_t at = 0; at < w->size; at++) {
        if (w->bytes[at] == COLOR_MARK)
            send_color(w, (uint8_t)w->bytes[++at]);
        else if (w->bytes[at] == PIXELS_MARK)
            at += send_pixels(w, w->bytes + at + 1);
        else
            link->send(link, (uint8_t)w->bytes[at]);
    }
}
