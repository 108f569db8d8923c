#include "cpm/runtime/runtime.h"

#include <ctype.h>
#include <string.h>
#include <vintgfx/cpm.h>

#define NAME_SIZE 8

/* A name that is too long is refused: cut short, it might be that of another file. */
bool vtgi_name_file(vtgi_fcb *fcb, const char *name)
{
    uint8_t at = 0, end = NAME_SIZE;

    memset(fcb, 0, sizeof *fcb);
    memset(fcb->name, ' ', sizeof fcb->name);
    if (name[0] && name[1] == ':') {
        fcb->drive = (uint8_t)(toupper(name[0]) - 'A' + 1);
        if (fcb->drive < 1 || fcb->drive > 16)
            return false;
        name += 2;
    }
    for (; *name; name++) {
        if (*name == '.' && end == NAME_SIZE) {
            at = NAME_SIZE;
            end = sizeof fcb->name;
        } else if (at == end || *name <= ' ' || *name > '~' || strchr("<>.,;:=?*[]", *name)) {
            return false;
        } else {
            fcb->name[at++] = (char)toupper(*name);
        }
    }
    return fcb->name[0] != ' ';
}

uint8_t vtgi_call_on_file(uint8_t function, vtgi_fcb *fcb)
{
    return (uint8_t)vtgx_cpm_bdos(function, (unsigned)fcb);
}
