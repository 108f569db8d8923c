/* Picks the reader. Only this file names them all, so vtgx_draw_png() links no libjpeg. */
#include <string.h>
#include <vintgfx/driver.h>

#include "host/image/source.h"

/* "P1" and a blank could begin any text, so a number, a comment or a PAM keyword must follow. */
static bool is_pnm(const uint8_t *bytes, size_t size)
{
    size_t at = 2;
    if (size < 3 || bytes[0] != 'P' || bytes[1] < '1' || bytes[1] > '7')
        return false;
    while (at < size && bytes[at] && strchr(" \t\r\n", bytes[at]))
        at++;
    if (at == size || bytes[at] == '#')
        return true;
    return at > 2 && bytes[at] && strchr(bytes[1] == '7' ? "WHDMT" : "0123456789", bytes[at]);
}

vtgx_picture_format vtgx_picture_identify(const void *data, size_t size)
{
    if (!data)
        return VTGX_PICTURE_NONE;
    if (size >= 4 && !memcmp(data, "\x89PNG", 4))
        return VTGX_PICTURE_PNG;
    if (size >= 3 && !memcmp(data, "\xFF\xD8\xFF", 3))
        return VTGX_PICTURE_JPEG;
    return is_pnm(data, size) ? VTGX_PICTURE_PNM : VTGX_PICTURE_NONE;
}

vtgi_source *vtgi_open_picture(vtgx *g, const uint8_t *data, size_t size)
{
    switch (vtgx_picture_identify(data, size)) {
    case VTGX_PICTURE_PNG:
        return vtgi_open_png(g, data, size);
    case VTGX_PICTURE_JPEG:
        return vtgi_open_jpeg(g, data, size);
    case VTGX_PICTURE_PNM:
        return vtgi_open_pnm(g, data, size);
    default:
        vtgx_fail(g, VTGX_ERROR_FORMAT, "the data is not a PNG, JPEG or PNM picture");
        return NULL;
    }
}

vtgx_status vtgx_draw_picture(vtgx *g, const void *data, size_t size,
                              const vtgx_picture_options *options)
{
    return vtgi_draw_source(g, vtgi_open_picture(g, data, size),
                            options ? options : &(vtgx_picture_options){0});
}
