/* What control sequences do: the screen switch, and Kermit's colours, write modes and rectangles.
 */
#include "tek/host/decoder_parts.h"

enum {
    GRAPHICS_SCREEN = 38,
    RESET = 0,
    BRIGHT = 1,
    FOREGROUND = 30,
    DEFAULT_FOREGROUND = 39,
    BACKGROUND = 40,
    DEFAULT_BACKGROUND = 49,
    ANSI_COLORS = 8,
    WHITE = 1
};

const char *const vtgi_tek_color_names[ANSI_COLORS] = {"black", "white", "red",     "green",
                                                       "blue",  "cyan",  "magenta", "yellow"};

static void set_rendition(vtgi_tek_look *look, int code)
{
    static const uint8_t from_ansi[ANSI_COLORS] = {0, 2, 3, 7, 4, 6, 5, 1};
    if (code == RESET || code == BRIGHT)
        look->dim = code == RESET;
    else if (code >= FOREGROUND && code < FOREGROUND + ANSI_COLORS)
        look->color = from_ansi[code - FOREGROUND];
    else if (code >= BACKGROUND && code < BACKGROUND + ANSI_COLORS)
        look->background = from_ansi[code - BACKGROUND];
    else if (code == DEFAULT_FOREGROUND)
        look->color = WHITE;
    else if (code == DEFAULT_BACKGROUND)
        look->background = 0;
}

/* plotutils counts on 0 before a colour to dim it and to leave the background alone. */
static void set_colors(vtgi_tek_decoder *decoder)
{
    vtgi_tek_look *look = &decoder->look;
    if (decoder->parameter_count == 1 && decoder->parameters[0] == RESET) {
        look->color = WHITE;
        look->background = 0;
        look->dim = false;
    } else {
        for (int i = 0; i < decoder->parameter_count; i++)
            set_rendition(look, decoder->parameters[i]);
    }
    look->text_color = look->color;
    vtgi_tek_say(decoder, TEK_EVENT_LOOK, "colour %s %s on %s", look->dim ? "dim" : "bright",
                 vtgi_tek_color_names[look->color], vtgi_tek_color_names[look->background]);
}

void vtgi_tek_set_write_mode(vtgi_tek_decoder *decoder, int mode)
{
    static const char *const names[] = {"set", "erase", "invert", "replace"};
    decoder->look.write_mode = (vtgx_write_mode)mode;
    vtgi_tek_say(decoder, TEK_EVENT_LOOK, "write mode %s", names[mode]);
}

/* The numbers are x, y, height, width and pattern. That they count dots is assumed. */
static void draw_rectangle(vtgi_tek_decoder *decoder, uint8_t final)
{
    const int *numbers = decoder->parameters;
    int x = numbers[0] * TEK_DOT, y = numbers[1] * TEK_DOT;
    decoder->rectangle = (vtgi_tek_rectangle){
        .box = {x, y, x + numbers[3] * TEK_DOT, y + numbers[2] * TEK_DOT},
        .filled = final != 'x',
        .framed = final != 'y',
        .pattern = numbers[4],
    };
    decoder->graphic = true;
    vtgi_tek_emit(decoder, TEK_EVENT_RECTANGLE);
}

void vtgi_tek_run_control_sequence(vtgi_tek_decoder *decoder, uint8_t final)
{
    bool ansi = decoder->introducer == '[';
    bool switches = ansi && decoder->is_private && decoder->parameters[0] == GRAPHICS_SCREEN;
    if (switches && final == 'h') {
        decoder->switched = decoder->graphic = true;
        vtgi_tek_return(decoder);
    } else if (decoder->mode == TEK_MODE_AWAY) {
        return;
    } else if (switches && final == 'l') {
        vtgi_tek_leave(decoder);
    } else if (ansi && final == 'm') {
        set_colors(decoder);
    } else if (!ansi && final == 'd' && decoder->parameters[0] <= VTGX_MODE_REPLACE) {
        vtgi_tek_set_write_mode(decoder, decoder->parameters[0]);
    } else if (!ansi && final >= 'x' && final <= 'z') {
        draw_rectangle(decoder, final);
    } else {
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored ESC %c ... %c", decoder->introducer, final);
    }
}
