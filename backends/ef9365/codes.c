#include "ef9365/chip.h"

int vtgi_ef_send_codes(VTGI_CONTEXT, const char *codes, int count)
{
    int sent;

    for (sent = 0; sent < count && EF_HAS_CODE((uint8_t)codes[sent]); sent++)
        vtgi_ef_command(g, (uint8_t)codes[sent]);
    return sent;
}
