/* A PC's keys as the bytes that a terminal's keyboard would send. */
#include "viewer.h"

enum {
    CONTROL_BITS = 0x1F,
    FIRST_LATIN_LEAD = 0xC2,
    LAST_LATIN_LEAD = 0xC3
};

int control_code(const SDL_Keysym *key)
{
    static const struct {
        SDL_Keycode key;
        int code;
    } codes[] = {
        {SDLK_RETURN, '\r'},
        {SDLK_KP_ENTER, '\r'},
        {SDLK_TAB, '\t'},
        {SDLK_BACKSPACE, '\b'},
        {SDLK_ESCAPE, 0x1B},
        {SDLK_DELETE, 0x7F},
        {SDLK_LEFT, VTGI_ARROW_LEFT},
        {SDLK_RIGHT, VTGI_ARROW_RIGHT},
        {SDLK_UP, VTGI_ARROW_UP},
        {SDLK_DOWN, VTGI_ARROW_DOWN},
        {SDLK_HOME, VTGI_ARROW_HOME},
    };
    for (size_t i = 0; i < SDL_arraysize(codes); i++)
        if (codes[i].key == key->sym)
            return codes[i].code;
    /* Some keyboards report AltGr as Ctrl and Alt together. */
    bool control = (key->mod & KMOD_CTRL) && !(key->mod & KMOD_ALT);
    if (control && (key->sym == ' ' || (key->sym >= '@' && key->sym <= 'z')))
        return key->sym & CONTROL_BITS;
    return -1;
}

static bool continues(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

int take_character(const char **text)
{
    int lead = (uint8_t) * (*text)++, code = lead < 0x80 ? lead : -1;
    if (lead >= FIRST_LATIN_LEAD && lead <= LAST_LATIN_LEAD && continues(**text))
        code = (lead & 3) << 6 | (**text & 0x3F);
    while (continues(**text))
        ++*text;
    return code;
}
