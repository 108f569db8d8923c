#include "cpm/runtime/runtime.h"

static int put(uint8_t byte, FILE *stream)
{
    (void)stream;
    return putchar(byte);
}

FILE vtgi_console_output = {.put = put};
