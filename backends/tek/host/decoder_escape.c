/* The terminal's own escape codes: ESC and one more byte. */
#include "tek/host/decoder_parts.h"

enum {
    STYLES_PER_BEAM = 8,
    BEAMS = 3,
    DEFOCUSED_BEAM = 1,
    /* GraphOn terminals can erase single lines. */
    GRAPHON_DRAW = 0x01,
    GRAPHON_ERASE = 0x10
};

void vtgi_tek_leave(vtgi_tek_decoder *decoder)
{
    vtgi_tek_set_mode(decoder, TEK_MODE_AWAY);
    vtgi_tek_say(decoder, TEK_EVENT_NOTE, "switch to the text screen");
}

void vtgi_tek_return(vtgi_tek_decoder *decoder)
{
    if (decoder->mode == TEK_MODE_AWAY)
        vtgi_tek_set_mode(decoder, TEK_MODE_ALPHA);
    vtgi_tek_say(decoder, TEK_EVENT_NOTE, "switch to the graphics screen");
}

static void erase(vtgi_tek_decoder *decoder)
{
    vtgi_tek_set_mode(decoder, TEK_MODE_ALPHA);
    decoder->beam = (vtgx_point){0, TEK_HOME_Y};
    decoder->margin = 0;
    decoder->graphic = true;
    vtgi_tek_emit(decoder, TEK_EVENT_ERASE);
}

static void set_style(vtgi_tek_decoder *decoder, unsigned choice)
{
    static const char *const styles[TEK_STYLES] = {"style solid", "style dotted", "style dot-dash",
                                                   "style short dash", "style long dash"};
    unsigned style = choice % STYLES_PER_BEAM, beam = choice / STYLES_PER_BEAM;
    decoder->look.style = style < TEK_STYLES ? (uint8_t)style : TEK_STYLE_SOLID;
    decoder->look.defocused = beam == DEFOCUSED_BEAM;
    vtgi_tek_say(decoder, TEK_EVENT_LOOK, "%s%s", styles[decoder->look.style],
                 decoder->look.defocused ? ", defocused"
                 : beam                  ? ", write-through"
                                         : "");
}

static void set_size(vtgi_tek_decoder *decoder, uint8_t size)
{
    decoder->look.size = size;
    vtgi_tek_say(decoder, TEK_EVENT_LOOK, "character size %dx%d", vtgi_tek_cell_widths[size],
                 vtgi_tek_cell_heights[size]);
}

/* Returns false for a code that acts as it does without ESC. */
static bool run_control(vtgi_tek_decoder *decoder, uint8_t byte)
{
    switch (byte) {
    case TEK_ETX:
        vtgi_tek_leave(decoder);
        return true;
    case TEK_ENQ:
    case TEK_SUB:
        /* Until the next control code, text is taken for the echo of the reply. */
        decoder->bypass = true;
        vtgi_tek_emit(decoder, byte == TEK_ENQ ? TEK_EVENT_ENQUIRY : TEK_EVENT_CROSSHAIR);
        return true;
    case TEK_CAN:
        decoder->bypass = true;
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "bypass");
        return true;
    case TEK_FS:
        vtgi_tek_set_mode(decoder, TEK_MODE_SPECIAL_POINT);
        vtgi_tek_emit(decoder, TEK_EVENT_MODE);
        return true;
    case GRAPHON_DRAW:
    case GRAPHON_ERASE:
        vtgi_tek_set_write_mode(decoder, byte == GRAPHON_ERASE ? VTGX_MODE_ERASE : VTGX_MODE_SET);
        return true;
    case TEK_ETB:
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "hard copy");
        return true;
    case TEK_SO:
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "APL characters are shown as ASCII");
        return true;
    case TEK_SI:
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ASCII characters");
        return true;
    default:
        if (byte >= TEK_GS || (byte >= TEK_BEL && byte <= TEK_VT))
            return false;
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored ESC %02Xh", byte);
        return true;
    }
}

static void run_letter(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (byte >= TEK_FIRST_STYLE && byte < TEK_FIRST_STYLE + BEAMS * STYLES_PER_BEAM)
        set_style(decoder, byte - TEK_FIRST_STYLE);
    else if (byte >= TEK_FIRST_SIZE && byte < TEK_FIRST_SIZE + TEK_SIZES)
        set_size(decoder, byte - TEK_FIRST_SIZE);
    else if (byte == '?')
        vtgi_tek_take(decoder, TEK_DEL);
    else if (byte == '2' && decoder->switched)
        vtgi_tek_leave(decoder);
    else if (!vtgi_tek_open_extension(decoder, byte))
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored ESC %c", byte);
}

bool vtgi_tek_take_escape(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (byte == TEK_NUL || byte == TEK_LF || byte == TEK_CR || byte == TEK_ESC || byte == TEK_DEL)
        decoder->sequence = vtgi_tek_take_escape;
    else if (byte == TEK_FF)
        erase(decoder);
    else if (decoder->mode != TEK_MODE_AWAY && byte < TEK_SPACE)
        return run_control(decoder, byte);
    else if (decoder->mode != TEK_MODE_AWAY)
        run_letter(decoder, byte);
    else if (byte == '1')
        vtgi_tek_return(decoder);
    else if (byte == '[' || byte == '%' || byte == 'P')
        vtgi_tek_open_extension(decoder, byte);
    return true;
}
