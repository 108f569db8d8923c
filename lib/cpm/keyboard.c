#include "core/context/current.h"

int vtgi_machine_key(unsigned milliseconds)
{
    (void)milliseconds;
    return -1;
}
