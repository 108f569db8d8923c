#include <string.h>

#include "core/context/current.h"

#if VTGI_SMALL_MACHINE
void vtgi_publish_info(void)
{
    memcpy(&vtgi_current->info, &g->info, sizeof g->info);
}
#endif
