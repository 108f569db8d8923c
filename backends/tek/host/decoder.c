/* Modes, addresses and steps. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tek/host/decoder_parts.h"

enum {
    UNIT_MASK = TEK_WIDTH - 1,
    EIGHT_BIT_DCS = 0x90,
    /* Binary data shows itself by codes that mean nothing here, early and before any real plot. */
    BINARY_WINDOW = 512,
    BINARY_STRAYS = 24,
    TRUSTED_ADDRESSES = 12,
    /* Printable bytes at random make a fault in every few; a noisy line in every few hundred. */
    BYTES_PER_FAULT = 16,
    BYTES_PER_STRAY = 32,
    FORGIVEN_FAULTS = 12,
    DARK_INTENSITY = 8, /* under 1 % */
    INTENSITY_BITS = 0x3F,
    INTENSITY_REPEAT = 8 /* the eight levels above the brightest repeat the eight up to it */
};

bool vtgi_tek_leaves_mark(const vtgi_tek_decoder *decoder, vtgi_tek_event event)
{
    switch (event) {
    case TEK_EVENT_DRAW:
        return decoder->from.y < TEK_HEIGHT || decoder->beam.y < TEK_HEIGHT;
    case TEK_EVENT_POINT:
        return decoder->beam.y < TEK_HEIGHT && decoder->intensity >= DARK_INTENSITY;
    case TEK_EVENT_CHARACTER:
        return decoder->from.y < TEK_HEIGHT && decoder->code != TEK_SPACE;
    case TEK_EVENT_RECTANGLE:
        return decoder->rectangle.box.x0 < TEK_WIDTH && decoder->rectangle.box.y0 < TEK_HEIGHT;
    default:
        return false;
    }
}

void vtgi_tek_emit(vtgi_tek_decoder *decoder, vtgi_tek_event event)
{
    if (!decoder->marked)
        decoder->marked = vtgi_tek_leaves_mark(decoder, event);
    decoder->faults += event == TEK_EVENT_WARNING;
    decoder->handler(decoder->user, decoder, event);
}

void vtgi_tek_say(vtgi_tek_decoder *decoder, vtgi_tek_event event, const char *format, ...)
{
    decoder->words = format;
    if (strchr(format, '%')) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(decoder->text, sizeof decoder->text, format, arguments);
        va_end(arguments);
        decoder->words = decoder->text;
    }
    vtgi_tek_emit(decoder, event);
}

void vtgi_tek_refuse(vtgi_tek_decoder *decoder, vtgx_tek_language language)
{
    if (decoder->forced)
        return;
    decoder->language = language;
    if (language == VTGX_TEK_41XX)
        decoder->refusal = "this is the later Tektronix 41xx language; only 4010 and 4014 streams "
                           "can be read (in gnuplot: set terminal tek40xx)";
    else if (language == VTGX_TEK_SIXEL)
        decoder->refusal = "this is a sixel image, not a Tektronix 4010 or 4014 stream";
    else
        decoder->refusal = "this is binary data, not a Tektronix 4010 or 4014 stream";
}

static void abandon_address(vtgi_tek_decoder *decoder)
{
    uint64_t start = decoder->start;
    if (decoder->in_address) {
        decoder->start = decoder->address_start;
        if (decoder->only_fill)
            vtgi_tek_say(decoder, TEK_EVENT_NOTE, "DEL as a fill character");
        else
            vtgi_tek_say(decoder, TEK_EVENT_WARNING, "an address is cut short");
        decoder->start = start;
    }
    decoder->in_address = decoder->has_low_y = decoder->has_high = decoder->has_intensity = false;
    decoder->partial = decoder->address;
}

void vtgi_tek_set_mode(vtgi_tek_decoder *decoder, vtgi_tek_mode mode)
{
    abandon_address(decoder);
    decoder->mode = mode;
    decoder->drawing = false;
    decoder->bypass = false;
    decoder->intensity = TEK_FULL_INTENSITY;
}

static void end_address(vtgi_tek_decoder *decoder, uint8_t low_x)
{
    const vtgi_tek_address *address = &decoder->partial;
    decoder->address = *address;
    decoder->from = decoder->beam;
    /* Extra's fifth bit would choose the margin, but old streams set it by doubling a DEL. */
    decoder->beam.x = address->high_x << 7 | low_x << 2 | (address->extra & 3);
    decoder->beam.y = address->high_y << 7 | address->low_y << 2 | (address->extra >> 2 & 3);
    decoder->start = decoder->address_start;
    decoder->in_address = decoder->has_low_y = decoder->has_high = decoder->has_intensity = false;
    decoder->addresses++;
    decoder->graphic = true;

    vtgi_tek_event event = decoder->drawing ? TEK_EVENT_DRAW : TEK_EVENT_MOVE;
    decoder->drawing = true;
    vtgi_tek_emit(decoder, decoder->mode == TEK_MODE_GRAPH ? event : TEK_EVENT_POINT);
}

static inline void take_address_byte(vtgi_tek_decoder *decoder, uint8_t byte)
{
    uint8_t bits = byte & TEK_FIVE_BITS;
    if (!decoder->in_address) {
        decoder->in_address = decoder->only_fill = true;
        decoder->address_start = decoder->offset;
    }
    decoder->only_fill &= byte == TEK_DEL;
    if (byte >= TEK_TAG_LOW_Y) {
        if (decoder->has_low_y)
            decoder->partial.extra = decoder->partial.low_y;
        decoder->partial.low_y = bits;
        decoder->has_low_y = true;
        decoder->has_high = false;
    } else if (byte >= TEK_TAG_LOW_X) {
        end_address(decoder, bits);
    } else {
        if (decoder->has_high) {
            decoder->start = decoder->offset;
            vtgi_tek_say(decoder, TEK_EVENT_WARNING, "an address has a high byte too many");
        }
        *(decoder->has_low_y ? &decoder->partial.high_x : &decoder->partial.high_y) = bits;
        decoder->has_high = true;
    }
}

static void take_intensity(vtgi_tek_decoder *decoder, uint8_t byte)
{
    uint8_t level = byte & INTENSITY_BITS;
    decoder->intensity = level > TEK_FULL_INTENSITY ? level - INTENSITY_REPEAT : level;
    decoder->has_intensity = decoder->in_address = true;
    decoder->only_fill = byte == TEK_DEL;
    decoder->address_start = decoder->offset;
}

static void take_step(vtgi_tek_decoder *decoder, uint8_t byte)
{
    int across = !!(byte & TEK_STEP_EAST) - !!(byte & TEK_STEP_WEST);
    int up = !!(byte & TEK_STEP_NORTH) - !!(byte & TEK_STEP_SOUTH);
    if (byte == TEK_PEN_UP || byte == TEK_PEN_DOWN) {
        decoder->pen_down = byte == TEK_PEN_DOWN;
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, decoder->pen_down ? "pen down" : "pen up");
    } else if (strchr("AEDFBJHI", byte)) {
        vtgx_point to = {decoder->beam.x + across, decoder->beam.y + up};
        bool wraps = (to.x | to.y) & ~UNIT_MASK;
        decoder->from = decoder->beam;
        decoder->beam = (vtgx_point){to.x & UNIT_MASK, to.y & UNIT_MASK};
        decoder->graphic = true;
        vtgi_tek_emit(decoder, decoder->pen_down && !wraps ? TEK_EVENT_DRAW : TEK_EVENT_MOVE);
    } else if (byte != TEK_DEL) {
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "%02Xh is not a step of incremental plot", byte);
    }
}

static void take_stray(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (!decoder->strays++)
        decoder->trusted = decoder->addresses >= TRUSTED_ADDRESSES;
    if (decoder->strays >= BINARY_STRAYS && decoder->offset < BINARY_WINDOW && !decoder->trusted)
        vtgi_tek_refuse(decoder, VTGX_TEK_NONE);
    else if (decoder->mode == TEK_MODE_ALPHA)
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "ignored %02Xh", byte);
    else
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "stray control code %02Xh", byte);
}

/* Codes that hide what follows are obeyed only in a plot, or they would make noise look clean. */
static bool is_plot(const vtgi_tek_decoder *decoder)
{
    return decoder->graphic &&
           (decoder->trusted || decoder->strays <= decoder->offset / BYTES_PER_STRAY) &&
           !vtgi_tek_is_mostly_damage(decoder);
}

static void choose_mode(vtgi_tek_decoder *decoder, vtgi_tek_mode mode)
{
    vtgi_tek_set_mode(decoder, mode);
    vtgi_tek_emit(decoder, TEK_EVENT_MODE);
}

static void take_control(vtgi_tek_decoder *decoder, uint8_t byte)
{
    switch (byte) {
    case TEK_NUL:
    case TEK_SYN:
        break;
    case TEK_ESC:
        decoder->sequence = vtgi_tek_take_escape;
        break;
    case TEK_US:
        choose_mode(decoder, TEK_MODE_ALPHA);
        break;
    case TEK_GS:
        choose_mode(decoder, TEK_MODE_GRAPH);
        break;
    case TEK_FS:
        choose_mode(decoder, TEK_MODE_POINT);
        break;
    case TEK_RS:
        choose_mode(decoder, TEK_MODE_INCREMENTAL);
        break;
    case TEK_BEL:
        decoder->drawing |= !decoder->in_address;
        decoder->bypass = false;
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "bell");
        break;
    case TEK_BS:
    case TEK_HT:
    case TEK_LF:
    case TEK_VT:
    case TEK_CR:
        vtgi_tek_move_cursor(decoder, byte);
        break;
    case TEK_FF:
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "form feed, ignored without ESC");
        break;
    default:
        if (byte == TEK_CAN && (decoder->switched || is_plot(decoder)))
            vtgi_tek_leave(decoder);
        else
            take_stray(decoder, byte);
    }
}

void vtgi_tek_take(vtgi_tek_decoder *decoder, uint8_t byte)
{
    if (decoder->mode == TEK_MODE_AWAY && byte != TEK_ESC && decoder->raw != TEK_GS)
        return;
    if (byte < TEK_SPACE)
        take_control(decoder, byte);
    else if (decoder->mode == TEK_MODE_ALPHA)
        vtgi_tek_print(decoder, byte);
    else if (decoder->mode == TEK_MODE_INCREMENTAL)
        take_step(decoder, byte);
    else if (decoder->mode == TEK_MODE_SPECIAL_POINT && !decoder->has_intensity)
        take_intensity(decoder, byte);
    else
        take_address_byte(decoder, byte);
}

static void take_other(vtgi_tek_decoder *decoder, uint8_t raw)
{
    uint8_t byte = raw & TEK_DEL;
    decoder->raw = raw;
    if (decoder->sequence) {
        bool (*sequence)(vtgi_tek_decoder *, uint8_t) = decoder->sequence;
        decoder->sequence = NULL;
        if (sequence(decoder, byte))
            return;
    }
    decoder->start = decoder->offset;
    if (raw == EIGHT_BIT_DCS && !decoder->offset)
        vtgi_tek_open_extension(decoder, 'P');
    else if (raw == TEK_SUB && !decoder->replaying && is_plot(decoder))
        decoder->in_trailer = true;
    else
        vtgi_tek_take(decoder, byte);
}

size_t vtgi_tek_decode(vtgi_tek_decoder *decoder, const uint8_t *bytes, size_t count)
{
    size_t at = 0;
    for (; at < count && !decoder->refusal && !decoder->in_trailer; at++, decoder->offset++) {
        uint8_t byte = bytes[at] & TEK_DEL;
        if (byte >= TEK_SPACE && decoder->mode == TEK_MODE_GRAPH && !decoder->sequence)
            take_address_byte(decoder, byte);
        else
            take_other(decoder, bytes[at]);
    }
    return at;
}

bool vtgi_tek_is_mostly_damage(const vtgi_tek_decoder *decoder)
{
    return decoder->faults >= FORGIVEN_FAULTS &&
           decoder->faults > decoder->offset / BYTES_PER_FAULT;
}

void vtgi_tek_decoder_finish(vtgi_tek_decoder *decoder)
{
    vtgi_tek_decoder_flush(decoder);
    if (decoder->refusal)
        return;
    if (!decoder->marked && (decoder->saw_41xx || decoder->saw_sixel)) {
        vtgi_tek_refuse(decoder, decoder->saw_sixel ? VTGX_TEK_SIXEL : VTGX_TEK_41XX);
        return;
    }
    if (decoder->sequence && decoder->mode != TEK_MODE_AWAY && !decoder->saw_41xx)
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "an escape sequence is cut short");
    decoder->sequence = NULL;
    abandon_address(decoder);
}

void vtgi_tek_decoder_init(vtgi_tek_decoder *decoder, vtgi_tek_handler *handler, void *user)
{
    memset(decoder, 0, offsetof(vtgi_tek_decoder, preamble));
    decoder->handler = handler;
    decoder->user = user;
    decoder->language = VTGX_TEK_40XX;
    decoder->beam.y = TEK_HOME_Y;
    decoder->look.color = decoder->look.text_color = 1;
    decoder->intensity = TEK_FULL_INTENSITY;
}
