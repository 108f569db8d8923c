#include "commands.h"

#define LINE_TYPES 4

void vtgx_basic_lintyp(vtgx_basic *basic, int type)
{
    static const uint16_t masks[LINE_TYPES] = {VTGX_DASH_SOLID, VTGX_DASH_DOTTED, VTGX_DASH_SHORT,
                                               VTGX_DASH_DOT_DASH};

    if (type < 0 || type >= LINE_TYPES)
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "LINTYP takes 0 to 3");
    else
        vtgx_dash(basic->g, masks[type]);
}
