#include "mfa/host/model.h"

#include <string.h>

static const char *name_of(uint8_t code)
{
    static const char *const names[MFA_BLANK] = {
        [MFA_PAD] = "padding",
        [MFA_BELL] = "bell",
        [MFA_LEFT] = "left",
        [MFA_RIGHT] = "right",
        [MFA_DOWN] = "down",
        [MFA_UP] = "up",
        [MFA_CLEAR] = "clear",
        [MFA_RETURN] = "erase to the end of the row, return",
        [MFA_ERASE_ROW] = "erase the row",
        [MFA_ROLL] = "down without erasing",
        [MFA_HOME] = "home",
        [MFA_FIRST_COLUMN] = "first column",
    };

    return code < MFA_BLANK && names[code] ? names[code] : "ignored";
}

void vtgi_mfa_end_run(vtgi_mfa_terminal *terminal)
{
    const uint8_t code = terminal->run.code;

    if (!terminal->run.count)
        return;
    vtgi_model_at(terminal->model, terminal->run.offset);
    if (code == MFA_BLANK)
        vtgi_model_list(terminal->model, "text \"%s\"", terminal->run.text);
    else if (terminal->run.count == 1)
        vtgi_model_list(terminal->model, "%02X %s", code, name_of(code));
    else
        vtgi_model_list(terminal->model, "%02X %s (%llu times)", code, name_of(code),
                        (unsigned long long)terminal->run.count);
    memset(&terminal->run, 0, sizeof terminal->run);
}

void vtgi_mfa_list(vtgi_mfa_terminal *terminal, uint8_t code, uint64_t offset)
{
    const bool text = code >= MFA_BLANK && code != MFA_DELETE;
    const uint8_t kind = text ? MFA_BLANK : code;

    if (kind != terminal->run.code || (text && terminal->run.count == VTGX_MFA_COLUMNS))
        vtgi_mfa_end_run(terminal);
    if (!terminal->run.count) {
        terminal->run.offset = offset;
        terminal->run.code = kind;
    }
    if (text)
        terminal->run.text[terminal->run.count] = (char)code;
    terminal->run.count++;
}
