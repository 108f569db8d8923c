#include "host/raster/options.h"

#include <stdlib.h>
#include <vintgfx/color.h>

/* Reads a number from 1 to `high` and moves `text` past it; 0 if there is none. */
static int read_number(const char **text, long high)
{
    if (**text < '0' || **text > '9')
        return 0;
    char *end;
    long value = strtol(*text, &end, 10);
    *text = end;
    return value <= high ? (int)value : 0;
}

bool vtgi_read_pair(const char *text, char separator, long high, int *first, int *second)
{
    *first = read_number(&text, high);
    if (!*first || *text++ != separator)
        return false;
    *second = read_number(&text, high);
    return *second && !*text;
}

void vtgi_read_size(vtgi_spec *spec, const char *name, int *width, int *height)
{
    const char *text = vtgi_spec_text(spec, name);
    if (!text)
        return;
    if (!vtgi_read_pair(text, 'x', VTGX_IMAGE_MAX_SIDE, width, height))
        vtgi_spec_refuse(spec, "%s must be WxH, each from 1 to %d, not '%s'", name,
                         VTGX_IMAGE_MAX_SIDE, text);
    else if ((long)*width * *height > VTGX_IMAGE_MAX_PIXELS)
        vtgi_spec_refuse(spec, "%s=%s is beyond the limit of %ld pixels", name, text,
                         VTGX_IMAGE_MAX_PIXELS);
}

/* Colour 1 is what programs draw in unless they choose, so it must show on the background. */
void vtgi_read_background(vtgi_spec *spec, vtgx_rgb *palette)
{
    const char *text = vtgi_spec_text(spec, "background");
    if (text && !vtgx_parse_color(text, &palette[0]))
        vtgi_spec_refuse(spec, "background must be #RRGGBB, #RGB or a colour's name, not '%s'",
                         text);
    else if (30 * palette[0].red + 59 * palette[0].green + 11 * palette[0].blue > 100 * 128)
        palette[1] = (vtgx_rgb){0, 0, 0};
}
