/*
 * The longer sequences of emulators and later terminals, which are parsed so as not to lose step:
 *
 *   ESC [ numbers letter    ANSI            ESC ] text BEL        xterm and mintty
 *   ESC / numbers letter    Kermit          ESC P text ESC \      sixel and others
 *   ESC % ! digit           41xx: language  ESC letter letter ... 41xx: commands
 *
 * Each function takes one byte, and installs itself again to get the next.
 */
#include <string.h>

#include "tek/host/decoder_parts.h"

enum {
    MAX_PARAMETER = 9999,
    FIRST_FINAL = 0x40,
    EIGHT_BIT_TERMINATOR = 0x9C
};

static bool is_padding(uint8_t byte)
{
    return byte == TEK_NUL || byte == TEK_SYN;
}

static bool take_parameters(vtgi_tek_decoder *decoder, uint8_t byte)
{
    int *parameter = &decoder->parameters[decoder->parameter_count - 1];
    if (byte >= FIRST_FINAL) {
        vtgi_tek_run_control_sequence(decoder, byte);
        return true;
    }
    if (byte < TEK_SPACE && !is_padding(byte)) {
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "an escape sequence is cut short");
        return false;
    }
    if (byte >= '0' && byte <= '9')
        *parameter = *parameter > MAX_PARAMETER / 10 ? MAX_PARAMETER : *parameter * 10 + byte - '0';
    else if (byte == ';' && decoder->parameter_count < TEK_MAX_PARAMETERS)
        decoder->parameter_count++;
    else if (byte == '?')
        decoder->is_private = true;
    decoder->sequence = take_parameters;
    return true;
}

/* A mode code ends a string too, so that a lost terminator does not take the plot with it. */
static bool skip_string(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (byte == TEK_BEL || decoder->raw == EIGHT_BIT_TERMINATOR)
        return true;
    if (decoder->raw >= TEK_ESC && decoder->raw <= TEK_US)
        return false;
    decoder->sequence = skip_string;
    return true;
}

static bool take_device_string(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if ((byte >= '0' && byte <= '9') || byte == ';') {
        decoder->sequence = take_device_string;
        return true;
    }
    if (byte == 'q' && !decoder->graphic) {
        vtgi_tek_refuse(decoder, VTGX_TEK_SIXEL);
    } else if (byte == 'q') {
        decoder->saw_sixel = true;
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "a sixel image is left out");
    } else {
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored device control string");
    }
    return skip_string(decoder, byte);
}

static bool take_language(vtgi_tek_decoder *decoder, uint8_t byte)
{
    /* gnuplot doubles the per cent sign. */
    if (byte == '%' || byte == '!') {
        decoder->saw_41xx |= byte == '!';
        decoder->sequence = take_language;
    } else if (byte == '0') {
        vtgi_tek_return(decoder);
    } else if (byte >= '1' && byte <= '3') {
        vtgi_tek_leave(decoder);
    }
    return byte >= TEK_SPACE;
}

static bool skip_41xx_parameters(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (byte >= TEK_SPACE)
        decoder->sequence = skip_41xx_parameters;
    return byte >= TEK_SPACE;
}

/* An index from 0 to 15 is one byte from 30h. Bytes from 40h begin a longer number. */
static bool take_color_index(vtgi_tek_decoder *decoder, uint8_t byte)
{
    bool for_text = decoder->introducer == 'T';
    if (byte < TEK_SPACE)
        return false;
    if (byte >= FIRST_FINAL) {
        decoder->sequence = take_color_index;
        return true;
    }
    uint8_t color = byte & 0x0F;
    if (color >= 8)
        color = color % 7 + 1;
    *(for_text ? &decoder->look.text_color : &decoder->look.color) = color;
    decoder->look.dim = false;
    vtgi_tek_say(decoder, TEK_EVENT_LOOK, "%s colour %s", for_text ? "text" : "line",
                 vtgi_tek_color_names[color]);
    return true;
}

/* Many programs set a 41xx terminal up in its own language and then draw as on a 4014. */
static bool take_41xx_command(vtgi_tek_decoder *decoder, uint8_t byte)
{
    uint8_t first = decoder->introducer;
    bool draws = first == 'L' && byte && strchr("FGHPT", byte);
    if (first == 'M' && (byte == 'L' || byte == 'T')) {
        decoder->introducer = byte;
        decoder->sequence = take_color_index;
        return true;
    }
    if (draws && !decoder->marked) {
        vtgi_tek_refuse(decoder, VTGX_TEK_41XX);
        return true;
    }
    if (!decoder->saw_41xx || byte < 'A' || byte > 'Z') {
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored ESC %c", first);
        return false;
    }
    vtgi_tek_say(decoder, draws ? TEK_EVENT_WARNING : TEK_EVENT_NOTE,
                 "the 41xx command %c%c is left out", first, byte);
    decoder->sequence = skip_41xx_parameters;
    return true;
}

bool vtgi_tek_open_extension(vtgi_tek_decoder *decoder, uint8_t introducer)
{
    decoder->introducer = introducer;
    if (introducer == '[' || introducer == '/') {
        memset(decoder->parameters, 0, sizeof decoder->parameters);
        decoder->parameter_count = 1;
        decoder->is_private = false;
        decoder->sequence = take_parameters;
    } else if (introducer == ']') {
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored operating system command");
        decoder->sequence = skip_string;
    } else if (introducer == 'P') {
        decoder->sequence = take_device_string;
    } else if (introducer == '%') {
        decoder->sequence = take_language;
    } else if (introducer >= 'I' && introducer <= 'Z') {
        decoder->sequence = take_41xx_command;
    }
    return decoder->sequence != NULL;
}
