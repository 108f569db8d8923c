#include "cpm/runtime/runtime.h"

static int get(FILE *stream)
{
    (void)stream;
    return getchar();
}

FILE vtgi_console_input = {.get = get};
