/*
 * What may stand before and after the plot in a file. Both are held back until the bytes that
 * follow tell whether they belong to it.
 */
#include <string.h>

#include "tek/host/decoder_parts.h"

enum {
    CPM_RECORD = 128
};

static bool ends_with(const uint8_t *bytes, size_t size, const char *ending)
{
    size_t length = strlen(ending);
    return size >= length && !memcmp(bytes + size - length, ending, length);
}

/*
 * 1Ah ends a CP/M file, and junk fills its last record or block. If more follows than that, it is
 * another file or the 1Ah was damage.
 */
static void hold_trailer(vtgi_tek_decoder *decoder, uint8_t byte)
{
    uint8_t held[TEK_TRAILER_SIZE];
    size_t size = decoder->trailer_size + 1, skipped = 0;
    size_t padding = (CPM_RECORD - decoder->offset % CPM_RECORD) % CPM_RECORD;
    decoder->trailer[decoder->trailer_size++] = byte;
    if (size >= padding + 2 && ends_with(decoder->trailer, size, "\033\f"))
        skipped = padding;
    else if (size == TEK_TRAILER_SIZE)
        vtgi_tek_say(decoder, TEK_EVENT_WARNING, "stray control code %02Xh", TEK_SUB);
    else
        return;
    memcpy(held, decoder->trailer, size);
    decoder->trailer_size = 0;
    decoder->offset += skipped;
    decoder->in_trailer = false;
    /* None of these bytes is taken for the end again. */
    decoder->replaying = true;
    vtgi_tek_decode(decoder, held + skipped, size - skipped);
    decoder->replaying = false;
}

static void pass_on(vtgi_tek_decoder *decoder, const uint8_t *bytes, size_t count)
{
    for (size_t at = 0; at < count && !decoder->refusal;) {
        if (decoder->in_trailer)
            hold_trailer(decoder, bytes[at++]);
        else
            at += vtgi_tek_decode(decoder, bytes + at, count - at);
    }
}

void vtgi_tek_decoder_flush(vtgi_tek_decoder *decoder)
{
    size_t size = decoder->preamble_size;
    if (!size)
        return;
    decoder->past_preamble = true;
    decoder->preamble_size = 0;
    pass_on(decoder, decoder->preamble, size);
}

static bool preamble_ends_with(const vtgi_tek_decoder *decoder, const char *ending)
{
    return ends_with(decoder->preamble, decoder->preamble_size, ending);
}

/* If a switch to the emulator's graphics screen follows the first text, that was a shell's. */
static void hold_preamble(vtgi_tek_decoder *decoder, uint8_t byte)
{
    static const char switch_on[] = "\033[?38h";
    decoder->preamble[decoder->preamble_size++] = byte;
    if (preamble_ends_with(decoder, switch_on)) {
        decoder->offset = decoder->preamble_size - strlen(switch_on);
        decoder->preamble_size = strlen(switch_on);
        memcpy(decoder->preamble, switch_on, decoder->preamble_size);
        vtgi_tek_decoder_flush(decoder);
    } else if ((byte >= TEK_FS && byte <= TEK_US) || decoder->preamble_size == TEK_PREAMBLE_SIZE ||
               preamble_ends_with(decoder, "\033\f") || preamble_ends_with(decoder, "\033\005") ||
               preamble_ends_with(decoder, "\033\032")) {
        vtgi_tek_decoder_flush(decoder);
    }
}

void vtgi_tek_decoder_feed(vtgi_tek_decoder *decoder, const uint8_t *bytes, size_t count)
{
    for (; count && !decoder->past_preamble; count--)
        hold_preamble(decoder, *bytes++);
    pass_on(decoder, bytes, count);
}
