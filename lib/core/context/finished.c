#include "core/driver/context.h"

uint8_t vtgi_is_finished(const VTGI_CONTEXT)
{
    return g->core.finished;
}
