#include "core/text/text.h"

static uint8_t is_continuation(uint8_t byte)
{
    return (byte & 0xC0) == 0x80;
}

/* A byte that begins no sequence stands for itself, so Latin-1 text mostly shows right too. */
uint8_t vtgi_next_character(const char **text)
{
    const uint8_t *next = (const uint8_t *)*text;
    uint8_t code = *next++;

    if (code >= 0xC2 && is_continuation(*next)) {
        if (code <= 0xC3) {
            code = (uint8_t)(code << 6 | (*next++ & 0x3F));
        } else {
            for (; (code <<= 1) & 0x80 && is_continuation(*next);)
                next++;
            code = VTGI_STAND_IN;
        }
    }
    *text = (const char *)next;
    return code & 0x60 ? code : VTGI_STAND_IN;
}
