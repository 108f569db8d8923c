/* Tells a stream's language by decoding its beginning. */
#include "tek/host/decoder.h"

enum {
    /* Of random bytes, one in seven is a control code that means nothing to the terminal. */
    BYTES_PER_STRAY = 12,
    FORGIVEN_STRAYS = 2
};

static void ignore_event(void *user, const vtgi_tek_decoder *decoder, vtgi_tek_event event)
{
    (void)user;
    (void)decoder;
    (void)event;
}

/* Without its top bits, UTF-8 text is full of GS and FS. */
static bool is_utf8_text(const uint8_t *bytes, size_t size)
{
    int awaited = 0;
    for (size_t i = 0; i < size; i++) {
        uint8_t byte = bytes[i];
        if ((byte >= TEK_ESC && byte <= TEK_US) || ((byte & 0xC0) == 0x80) != (awaited > 0))
            return false;
        awaited = awaited ? awaited - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
    }
    return true;
}

static size_t count_without_padding(const uint8_t *bytes, size_t size)
{
    size_t count = 0;
    for (size_t i = 0; i < size; i++)
        count += bytes[i] != TEK_NUL && bytes[i] != TEK_SYN;
    return count;
}

vtgx_tek_language vtgx_tek_identify(const void *data, size_t size)
{
    if (!data || is_utf8_text(data, size))
        return VTGX_TEK_NONE;
    vtgi_tek_decoder decoder;
    vtgi_tek_decoder_init(&decoder, ignore_event, NULL);
    vtgi_tek_decoder_feed(&decoder, data, size);
    vtgi_tek_decoder_flush(&decoder);

    size_t read = count_without_padding(data, (size_t)decoder.offset);
    if (!decoder.trusted && decoder.strays > FORGIVEN_STRAYS + read / BYTES_PER_STRAY)
        return VTGX_TEK_NONE;
    if (decoder.refusal || decoder.graphic)
        return decoder.language;
    return decoder.saw_41xx ? VTGX_TEK_41XX : VTGX_TEK_NONE;
}
