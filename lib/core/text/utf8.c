#include "core/text/text.h"

#define IS_CONTINUATION(byte) ((uint8_t)((byte)&0xC0) == 0x80)

/* A byte that begins no sequence stands for itself, so Latin-1 text mostly shows right too. */
uint8_t vtgi_next_character(const char **text)
{
    VTGI_LOCAL const uint8_t *next;
    VTGI_LOCAL uint8_t code;

    next = (const uint8_t *)*text;
    code = *next;
    ++next;
    if (code >= 0xC2 && IS_CONTINUATION(*next)) {
        if (code < 0xC4) {
            code = (uint8_t)(code << 6 | (*next & 0x3F));
            ++next;
        } else {
            for (code <<= 1; (code & 0x80) && IS_CONTINUATION(*next); code <<= 1)
                ++next;
            code = 0;
        }
    }
    *text = (const char *)next;
    if (code & 0x60)
        return code;
    return VTGI_STAND_IN;
}
