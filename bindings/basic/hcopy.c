#include "commands.h"

void vtgx_basic_hcopy(vtgx_basic *basic, vtgx_link *printer)
{
    if (printer != NULL)
        vtgx_fail(basic->g, VTGX_ERROR_UNSUPPORTED, "hardcopy");
}
